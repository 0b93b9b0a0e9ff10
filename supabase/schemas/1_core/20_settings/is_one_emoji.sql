-- Whether text has the form of one emoji, or is a shortcode such as :tada:. Postgres knows no
-- Unicode properties, so the pictures are listed. Their blocks are taken whole, for those yet to come.
create function bren.is_one_emoji(p_text text) returns boolean
language plpgsql immutable set search_path = '' as $$
declare
  c_picture constant text := '['
    '\u00A9\u00AE\u203C\u2049\u2122\u2139\u2194-\u2199\u21A9\u21AA\u231A\u231B\u2328\u23CF\u23E9-\u23F3\u23F8-\u23FA'
    '\u24C2\u25AA\u25AB\u25B6\u25C0\u25FB-\u25FE\u2600-\u2604\u260E\u2611\u2614\u2615\u2618\u261D\u2620\u2622\u2623'
    '\u2626\u262A\u262E\u262F\u2638-\u263A\u2640\u2642\u2648-\u2653\u265F\u2660\u2663\u2665\u2666\u2668\u267B\u267E'
    '\u267F\u2692-\u2697\u2699\u269B\u269C\u26A0\u26A1\u26A7\u26AA\u26AB\u26B0\u26B1\u26BD\u26BE\u26C4\u26C5\u26C8'
    '\u26CE\u26CF\u26D1\u26D3\u26D4\u26E9\u26EA\u26F0-\u26F5\u26F7-\u26FA\u26FD\u2702\u2705\u2708-\u270D\u270F\u2712'
    '\u2714\u2716\u271D\u2721\u2728\u2733\u2734\u2744\u2747\u274C\u274E\u2753-\u2755\u2757\u2763\u2764\u2795-\u2797'
    '\u27A1\u27B0\u27BF\u2934\u2935\u2B05-\u2B07\u2B1B\u2B1C\u2B50\u2B55\u3030\u303D\u3297\u3299'
    '\U0001F004\U0001F0CF\U0001F170-\U0001F19A\U0001F201-\U0001F251\U0001F300-\U0001F3FA\U0001F400-\U0001F64F'
    '\U0001F680-\U0001F6FF\U0001F7E0-\U0001F7F0\U0001F90C-\U0001F9FF\U0001FA70-\U0001FAFF'
    ']\uFE0F?[\U0001F3FB-\U0001F3FF]?';
  c_joined constant text := c_picture || '(\u200D' || c_picture || '){0,3}';
  c_flag constant text := '[\U0001F1E6-\U0001F1FF]{2}|\U0001F3F4[\U000E0061-\U000E007A]{3,6}\U000E007F';
  c_keycap constant text := '[#*0-9]\uFE0F?\u20E3';
  c_shortcode constant text := ':[a-z0-9_+''-]+:';
begin
  return p_text ~ format('^(%s|%s|%s|%s)$', c_joined, c_flag, c_keycap, c_shortcode);
end $$;
