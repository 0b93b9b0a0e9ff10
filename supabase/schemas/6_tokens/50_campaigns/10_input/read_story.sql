-- A page is a line with a picture and then any caption, or with # and then words to draw on a card.
-- A link is a line with a label and then an address, or a path on the community's site.
create function bren.read_story(p_fields jsonb) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_pages jsonb := '[]';
  v_links jsonb := '[]';
  v_line text;
  v_place bigint;
  v_parts text[];
begin
  for v_line, v_place in select * from bren.campaign_lines(p_fields ->> 'pages') limit 21 loop
    v_parts := regexp_match(v_line, '^(\S+)(?:\s+(.+))?$');
    if length(v_parts[2]) > 100 then
      perform bren.reject('bad_pages', format('The caption of page %s is over the 100 characters that fit.', v_place));
    end if;
    v_pages := v_pages || jsonb_build_object(
      'picture', case when v_parts[1] <> '#' or v_parts[2] is null then
        bren.require_campaign_picture(v_parts[1], 'pages', 'Page ' || v_place) end,
      'caption', v_parts[2]);
  end loop;
  if jsonb_array_length(v_pages) not between 1 and 20 then
    perform bren.reject('bad_pages', 'A story has from 1 to 20 pages, each on its own line.');
  end if;

  for v_line, v_place in select * from bren.campaign_lines(p_fields ->> 'links') limit 4 loop
    v_parts := regexp_match(v_line, '^(.{0,29}\S)\s+(\S+)$');
    if (bren.is_campaign_url(v_parts[2]) or v_parts[2] collate "C" ~ '^/([a-z][!-~]{0,98})?$') is not true then
      perform bren.reject('bad_links', format(
        'Link %s must be a label of up to 30 characters, and then an https address of up to 250. '
        'A page of this site is a path such as /leaderboard, of up to 100.', v_place));
    end if;
    v_links := v_links || jsonb_build_object('label', v_parts[1], 'url', v_parts[2]);
  end loop;
  if jsonb_array_length(v_links) not between 1 and 3 then
    perform bren.reject('bad_links', 'A story ends in 1 to 3 links, each on its own line.');
  end if;
  return jsonb_build_object('pages', v_pages, 'links', v_links);
end $$;
