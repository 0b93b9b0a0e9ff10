// Takes the place of faker, which is 3 MB. @farcaster/core builds two sample messages with it as it
// loads, for test factories that nothing here uses.
export const faker = {
  datatype: { number: () => 1 },
  helpers: { arrayElement: ([first]) => first },
};
