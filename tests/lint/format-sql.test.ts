import { expect, test } from 'vitest';
import { formatSql } from '#cli/format-sql/prettier-plugin.ts';
import { readSqlFiles } from '#cli/database/sql-files.ts';
import { MIGRATIONS_DIR } from '#cli/lib/paths.ts';

test('case, spacing and blocks are set, inside bodies too', () => {
  const untidy = `CREATE FUNCTION f( a int,b int ) RETURNS int LANGUAGE plpgsql AS $$
    DECLARE
v int:=CASE WHEN a>0 THEN 1 ELSE 2 END ;
    BEGIN
IF a=b THEN
RETURN (SELECT x
  FROM t);
-- Why Not
ELSIF b<>0 THEN
FOR i IN 1..b LOOP
CASE i
WHEN 1 THEN
EXIT;
ELSE
v:=v + 1;
END CASE;
END LOOP;
END IF;



RETURN v :: int;
EXCEPTION WHEN others THEN
RETURN 0;
END $$;`;
  expect(formatSql(untidy, 120))
    .toBe(`create function f(a int, b int) returns int language plpgsql as $$
declare
  v int := case when a > 0 then 1 else 2 end;
begin
  if a = b then
    return (select x
      from t);
  -- Why Not
  elsif b <> 0 then
    for i in 1..b loop
      case i
        when 1 then
          exit;
        else
          v := v + 1;
      end case;
    end loop;
  end if;

  return v::int;
exception when others then
  return 0;
end $$;
`);
});

test.each([
  `'It''s  A,b -- C'`,
  String.raw`E'A\'  ,B'`,
  '"A  ,b"',
  "'A\n     B'",
  '$$A  ,b$$',
  "$tag$ A $$ ' ,b $tag$",
  "/* A  ,b ' */",
  'É',
])('%s is left as it is', (literal) => {
  expect(formatSql(`SELECT  ${literal};`, 120)).toBe(`select ${literal};\n`);
});

test('a long line breaks at a clause, and a key stays with its value', () => {
  const long =
    "select build('one', first_value, 'two', second_value) from all_of_the_things; -- Why";
  expect(formatSql(long, 42).split('\n')).toEqual([
    '-- Why',
    "select build('one', first_value,",
    "  'two', second_value)",
    '  from all_of_the_things;',
    '',
  ]);
});

test.each([
  [`select\n  '${'a'.repeat(130)}';`, 'Line 2 is over 120 columns'],
  ["select 1;\nselect 'a;", 'Line 2: a quote is never closed'],
  ['select $$a;', 'Line 1: a quote is never closed'],
])('what cannot be formatted is refused with its line', (source, message) => {
  expect(() => formatSql(source, 120)).toThrow(message);
});

test('the migrations lose nothing but spacing and case, and a second run changes nothing', async () => {
  const essence = (text: string) => text.replace(/\s|--/g, '').toLowerCase();
  for (const { path, text } of await readSqlFiles(MIGRATIONS_DIR)) {
    const once = formatSql(text, 400);
    expect(essence(once) === essence(text), path).toBe(true);
    expect(formatSql(once, 400) === once, path).toBe(true);
  }
});
