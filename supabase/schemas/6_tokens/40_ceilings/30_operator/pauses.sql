-- False if there is a pause already.
create function bren.begin_pause() returns boolean
language plpgsql set search_path = '' as $$
begin
  perform bren.lock_signing();
  insert into bren.pauses default values on conflict do nothing;
  if not found then
    return false;
  end if;
  perform bren.tell_admins(jsonb_build_object('kind', 'paused'));
  return true;
end $$;

-- For `bren resume`: no role is granted it. False if there was no pause.
create function bren.end_pause() returns boolean
language plpgsql set search_path = '' as $$
begin
  perform bren.lock_signing();
  update bren.pauses set ended_at = bren.now() where ended_at is null;
  if not found then
    return false;
  end if;
  perform bren.release_what_waits();
  return true;
end $$;
