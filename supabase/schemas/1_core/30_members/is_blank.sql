-- Whether a label has nothing to see: only gaps, invisible characters and accents on no letter.
-- It decides which label to use. shared/wording/names.ts decides how one is shown.
create function bren.is_blank(p_label text) returns boolean
language plpgsql immutable set search_path = '' as $$
begin
  return coalesce(p_label, '') !~ ('[^'
    '\u0001-\u0020\u007F-\u00A0\u00AD\u0300-\u036F\u061C\u115F\u1160\u1680\u17B4\u17B5\u180B-\u180F\u1AB0-\u1AFF'
    '\u1DC0-\u1DFF\u2000-\u200F\u2028-\u202F\u205F-\u206F\u20D0-\u20FF\u2800\u3000\u3164\uFE00-\uFE0F\uFE20-\uFE2F'
    '\uFEFF\uFFA0\uFFF0-\uFFFC\U0001BCA0-\U0001BCA3\U0001D159\U0001D173-\U0001D17A\U000E0000-\U000E0FFF]');
end $$;
