-- An event's or a platform's label as it is stored, such as CARD_TRX.
create function bren.partner_label(p_what text, p_label text) returns text
language plpgsql set search_path = '' as $$
begin
  if coalesce(trim(p_label), '') !~ '^[A-Za-z][A-Za-z0-9_]{0,63}$' then
    perform bren.reject('bad_' || p_what,
      format('The %s must be 1 to 64 letters, digits or underscores, and start with a letter.', p_what));
  end if;
  return upper(trim(p_label) collate "C");
end $$;
