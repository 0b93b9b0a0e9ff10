-- Gives the seconds to wait if this network has had its share of ten minutes. A frame takes two requests.
create function bren.count_proxy_request(p_caller inet, p_visitor inet default null) returns integer
language sql set search_path = '' as $$
  select bren.count_network_try('proxy requests from ', p_caller, p_visitor, 300, 5000)
$$;
