// The built-ins that the meter leaves as they are, by owner, and why that is safe. Everything else in the isolate must
// be wrapped, replaced or removed.
const DATE_FIELDS = "Date FullYear Hours Milliseconds Minutes Month Seconds".split(" ");
const VIEWS = "Int8 Uint8 Int16 Uint16 Int32 Uint32 Float16 Float32 Float64".split(" ");
const ERRORS = "Error EvalError RangeError ReferenceError SyntaxError TypeError URIError SuppressedError";

export const UNTOUCHED: Record<string, Record<string, string>> = {
  "constant time": {
    globalThis:
      "Object Number Boolean String Symbol Promise Iterator DataView DisposableStack AsyncDisposableStack isFinite isNaN",
    Object: "getOwnPropertyDescriptor hasOwn is defineProperty getPrototypeOf setPrototypeOf isExtensible",
    "Object.prototype":
      "__defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__ __proto__ hasOwnProperty isPrototypeOf propertyIsEnumerable toString toLocaleString valueOf",
    Reflect:
      "defineProperty deleteProperty get set has getOwnPropertyDescriptor getPrototypeOf setPrototypeOf isExtensible",
    "Function.prototype": "arguments caller @hasInstance",
    Array: "isArray @species",
    "Array.prototype": "at pop",
    Number: "isFinite isInteger isNaN isSafeInteger",
    "Number.prototype": "toExponential toFixed toPrecision toString valueOf",
    "Boolean.prototype": "toString valueOf",
    "BigInt.prototype": "valueOf",
    "String.prototype": "at charAt charCodeAt codePointAt toString valueOf",
    Symbol: "keyFor",
    "Symbol.prototype": "toString valueOf description @toPrimitive",
    Math: "abs acos acosh asin asinh atan atanh atan2 ceil cbrt expm1 clz32 cos cosh exp floor fround f16round imul log log1p log2 log10 pow round sign sin sinh sqrt tan tanh trunc",
    Date: "UTC",
    "Date.prototype": `toISOString toUTCString toGMTString toJSON getTime setTime valueOf @toPrimitive getUTCDay ${DATE_FIELDS.map((field) => `getUTC${field} setUTC${field}`).join(" ")}`,
    Promise: "resolve reject withResolvers @species",
    "Promise.prototype": "then catch finally",
    RegExp: "input $_ lastMatch $& lastParen $+ leftContext $` rightContext $' $1 $2 $3 $4 $5 $6 $7 $8 $9 @species",
    "RegExp.prototype": "dotAll flags global hasIndices ignoreCase multiline source sticky unicode unicodeSets",
    Error: "isError",
    "Error.prototype": "toString",
    JSON: "isRawJSON",
    ArrayBuffer: "isView @species",
    "ArrayBuffer.prototype": "byteLength maxByteLength resizable detached",
    "DataView.prototype": `buffer byteLength byteOffset setBigInt64 setBigUint64 ${VIEWS.map((view) => `get${view} set${view}`).join(" ")}`,
    TypedArray: "@species",
    "TypedArray.prototype": "buffer byteLength byteOffset length at subarray @toStringTag",
    Map: "@species",
    "Map.prototype": "get set has delete size",
    Set: "@species",
    "Set.prototype": "add has delete size",
    "WeakMap.prototype": "get set has delete",
    "WeakSet.prototype": "add has delete",
    Iterator: "from",
    "Iterator.prototype": "constructor @iterator @toStringTag @dispose",
    "DisposableStack.prototype": "use adopt defer move disposed",
    "AsyncDisposableStack.prototype": "use adopt defer move disposed",
    AsyncIterator: "@asyncIterator @asyncDispose",
    hidden: "TypedArray",
  },
  "linear in the arguments, which the source lists or a spread has paid for": {
    "Function.prototype": "call",
    Array: "of",
    "Array.prototype": "push",
    TypedArray: "of",
    String: "fromCharCode fromCodePoint",
    "String.prototype": "concat",
    Math: "hypot max min",
    Promise: "try",
  },
  "paid for when the items were added": {
    "Map.prototype": "clear",
    "Set.prototype": "clear",
    "DisposableStack.prototype": "dispose @dispose",
    "AsyncDisposableStack.prototype": "disposeAsync @asyncDispose",
  },
  "one item at a time: whatever drains the iterator pays": {
    "Array.prototype": "keys values entries @iterator",
    "TypedArray.prototype": "keys values entries @iterator",
    "Map.prototype": "keys values entries @iterator",
    "Set.prototype": "keys values entries @iterator",
    "String.prototype": "@iterator",
    ArrayIterator: "next",
    MapIterator: "next",
    SetIterator: "next",
    StringIterator: "next",
    IteratorHelper: "next return",
    WrappedIterator: "next return",
  },
  "does its work through a wrapped method": {
    "Array.prototype": "toString",
    "TypedArray.prototype": "toString",
    "String.prototype": "match matchAll search",
    "RegExp.prototype": "@matchAll",
    RegExpStringIterator: "next",
  },
  "charged by the compiler": { globalThis: "Array" },
  "can't compute anything for a solution, and is left to the CPU limit": {
    globalThis: `RegExp ${ERRORS}`,
    Error: "captureStackTrace",
  },
  "the sandbox's own": {
    console:
      "debug error info log warn dir dirxml table trace group groupCollapsed groupEnd clear count countReset assert profile profileEnd time timeLog timeEnd timeStamp context",
  },
};
