// Generated from shared/i18n/locales by `npm run generate -- --messages`. Do not edit.
// @ts-nocheck
/* eslint-disable */

/**
 * @typedef {"year" | "years" | "quarter" | "quarters" | "month" | "months" | "week" | "weeks" | "day" | "days" | "hour" | "hours" | "minute" | "minutes" | "second" | "seconds"} RelativeTimeFormatUnit
 */

/**
 * @template T
 * @param {new (locale: string, options?: any) => T} Constructor
 * @param {string} locale
 * @param {any} options
 * @param {boolean} cacheable Compiler-created plain options only.
 * @returns {T}
 */
function getIntlFormatter(Constructor, locale, options, cacheable) {
	// Arbitrary user options may have getters or Proxy traps. Only inspect
	// the plain data objects the compiler creates, or absent options.
	if (typeof locale !== "string" || (options !== undefined && !cacheable)) {
		return new Constructor(locale, options)
	}
	const state = /** @type {{ caches?: WeakMap<object, Map<string, any>>, prototypeKeys?: Set<string> }} */ (/** @type {unknown} */ (getIntlFormatter));
	// Compiler literals inherit Object.prototype. Extensions to it may supply
	// Intl options, so preserve native reads instead of caching in that case.
	if (options !== undefined) {
		const standardKeys = state.prototypeKeys ??= new Set(["constructor", "__defineGetter__", "__defineSetter__", "hasOwnProperty", "__lookupGetter__", "__lookupSetter__", "isPrototypeOf", "propertyIsEnumerable", "toString", "valueOf", "__proto__", "toLocaleString"]);
		if (Object.getOwnPropertyNames(Object.prototype).some((name) => !standardKeys.has(name))) return new Constructor(locale, options)
	}
	const entries = [];
	for (const name of Object.keys(options ?? {}).sort()) {
		const value = options[name];
		if (value === undefined) continue
		if ((value !== null && !["string", "number", "boolean"].includes(typeof value)) || (typeof value === "number" && !Number.isFinite(value))) {
			return new Constructor(locale, options)
		}
		entries.push([name, value]);
	}
	const key = JSON.stringify([locale, entries]);
	const caches = state.caches ??= new WeakMap();
	let cache = caches.get(Constructor);
	if (!cache) {
		cache = new Map();
		caches.set(Constructor, cache);
	}
	if (cache.has(key)) return cache.get(key)
	const formatter = new Constructor(locale, options);
	// Bound retention when applications use dynamic formatter options.
	if (cache.size >= 256) {
		const oldest = cache.keys().next().value;
		if (oldest !== undefined) cache.delete(oldest);
	}
	cache.set(key, formatter);
	return formatter
};

/**
 * Selects the plural category of "input - options.offset". The offset
 * comes from ICU MessageFormat 1 "{count, plural, offset:1 ...}" and does not
 * change exact matches like "=0", which compare the input itself.
 *
 * @param {import("./../locale.ts").Locale} locale
 * @param {unknown} input
 * @param {Intl.PluralRulesOptions & { offset?: unknown }} [options]
 * @param {boolean} [cacheable=false] Internal compiler flag for plain data options.
 * @returns {string}
 */
export function plural(locale, input, options, cacheable = false) {
	return getIntlFormatter(Intl.PluralRules, locale, options, cacheable).select(Number(input) - Number(options?.offset ?? 0))
};

/**
 * @param {import("./../locale.ts").Locale} locale
 * @param {unknown} input
 * @param {Intl.NumberFormatOptions} [options]
 * @param {boolean} [cacheable=false] Internal compiler flag for plain data options.
 * @returns {string}
 */
export function number(locale, input, options, cacheable = false) {
	return getIntlFormatter(Intl.NumberFormat, locale, options, cacheable).format(Number(input))
};

/**
 * Formats "#" in ICU MessageFormat 1 plurals: the number "input - options.offset",
 * formatted like number(). The offset comes from "{count, plural, offset:1 ...}".
 * An input that is not a finite number (or a numeric string) is displayed as is,
 * without subtracting the offset.
 *
 * @param {import("./../locale.ts").Locale} locale
 * @param {unknown} input
 * @param {{ offset?: unknown }} [options]
 * @returns {string}
 */
export function icuPound(locale, input, options) {
	const value = typeof input === "number" ? input : typeof input === "string" && input.trim() !== "" ? Number(input) : NaN
	if (!Number.isFinite(value)) return String(input)
	return number(locale, value - Number(options?.offset ?? 0))
};

/**
 * @param {import("./../locale.ts").Locale} locale
 * @param {unknown} input
 * @param {Intl.DateTimeFormatOptions} [options]
 * @param {boolean} [cacheable=false] Internal compiler flag for plain data options.
 * @returns {string}
 */
export function datetime(locale, input, options, cacheable = false) {
	// The host default zone can change while the app is running.
	const formatter = cacheable && options?.timeZone !== undefined
		? getIntlFormatter(Intl.DateTimeFormat, locale, options, cacheable)
		: new Intl.DateTimeFormat(locale, options);
	return formatter.format(new Date(/** @type {string} */ (input)))
};

/**
 * @param {import("./../locale.ts").Locale} locale
 * @param {unknown} input
 * @param {Intl.RelativeTimeFormatOptions & { unit: RelativeTimeFormatUnit }} options
 * @param {boolean} [cacheable=false] Internal compiler flag for plain data options.
 * @returns {string}
 */
export function relativetime(locale, input, options, cacheable = false) {
	const { unit, ...intlOptions } = options;
	return getIntlFormatter(Intl.RelativeTimeFormat, locale, intlOptions, cacheable).format(Number(input), unit);
};