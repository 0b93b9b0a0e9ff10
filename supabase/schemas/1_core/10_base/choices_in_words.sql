-- A list of choices for a sentence: {a,b,c} gives "a, b or c".
create function bren.choices_in_words(p_choices text[]) returns text
language sql immutable set search_path = '' as $$
  select regexp_replace(array_to_string(p_choices, ', '), ', ([^,]*)$', ' or \1')
$$;
