-- What came of a tip made with a button, or null while it waits for its sender's checks.
create function bren.direct_tip_outcome(p_key text) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (select bren.outcome_with_names(messages) from bren.messages where platform = 'farcaster' and key = p_key);
end $$;
