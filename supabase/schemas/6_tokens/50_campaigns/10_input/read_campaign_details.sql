create function bren.read_campaign_details(p_kind text, p_fields jsonb) returns jsonb
language plpgsql set search_path = '' as $$
declare
  c_chain_advice constant text := 'A chain id is a whole number above zero, such as 8453 for Base.';
begin
  case p_kind
    when 'story' then
      return bren.read_story(p_fields);
    when 'gallery' then
      return jsonb_build_object('channel', ltrim(bren.campaign_field(
        p_fields, 'channel', '/?[a-z0-9][a-z0-9-]{0,63}|(https|chain)://\S{1,240}',
        'Give the channel''s name in lower case, such as art, or its parent URL.'), '/'));
    when 'price' then
      return jsonb_build_object(
        'chain_id', bren.campaign_number(p_fields, 'chain_id', c_chain_advice),
        'dollar', bren.campaign_address(p_fields, 'dollar'),
        'eth_pool', bren.campaign_address(p_fields, 'eth_pool'),
        'btc_pool', bren.campaign_address(p_fields, 'btc_pool', false),
        'token_pool', bren.campaign_address(p_fields, 'token_pool', false));
    when 'badge' then
      return jsonb_build_object(
        'supply', bren.campaign_number(p_fields, 'supply',
          'Give the most badges to hand out, as a whole number above zero.'));
    when 'mint' then
      return jsonb_build_object(
        'chain_id', bren.campaign_number(p_fields, 'chain_id', c_chain_advice),
        'contract', bren.campaign_address(p_fields, 'contract'),
        'signature', bren.campaign_field(p_fields, 'signature', '\w{1,60}\([\w\s,]{0,200}\)',
          'Write the function with its types, such as mint(address, uint256).'),
        'arguments', bren.campaign_field(p_fields, 'arguments', '.{1,250}',
          'The arguments are over 250 characters.', false),
        'price', bren.campaign_field(p_fields, 'price', '(?=.*[1-9])[0-9]{1,30}(\.[0-9]{1,18})?',
          'A price is a number above zero, such as 5 or 0.001.'),
        'currency', bren.campaign_address(p_fields, 'currency', false),
        'token_id', bren.campaign_field(p_fields, 'token_id', '0|[1-9][0-9]{0,76}',
          'A token id is a whole number.', false),
        'has_mint_button', bren.campaign_flag(p_fields, 'has_mint_button'));
    else
      perform bren.reject('bad_kind', 'A campaign is a story, gallery, price, badge or mint.');
      return null;
  end case;
end $$;
