// One expression for each charge, with its growth. They run on the data that SETUP makes for a size n.
export const SETUP = `
  const a = Array.from({ length: n }, (_, i) => (i * 7919) % n), t = Float64Array.from(a), set = new Set(a);
  const pairs = a.map((x) => [x, x]), map = new Map(pairs), o = Object.fromEntries(pairs), like = { ...o, length: n };
  const s = "ab".repeat(n), twin = s.slice(0, -1) + "b", json = JSON.stringify(a.map(Boolean)), digits = "7".repeat(n * 20);
  const big = (1n << BigInt(n * 64)) - 1n, nothing = () => {}, box = { big };
  function* deep(d) { if (d > 0) yield* deep(d - 1); else for (;;) yield 1; }
  const chain = deep(n); chain.next();
  const bound = nothing.bind(null, ...a), rebound = a.reduce((f) => f.bind(null), nothing);
  let x, r;`;

const lines = (text: string): string[] => text.trim().split(/\s*\n\s*| {2,}/);
const onBoth = (calls: string): string[] => lines(calls).flatMap((call) => [`a.${call}`, `t.${call}`]);

export const LINEAR = [
  ...onBoth(`
    slice()  slice(1,-1)  fill(0)  reverse()  copyWithin(0,1)  toReversed()  with(0,1)  join()  toString()
    indexOf(-1)  lastIndexOf(-1)  includes(-1)  includes(NaN)  includes(a[0],"1")  toLocaleString()
    map(Number)  map((v)=>v)  forEach(Number)  filter(Boolean)  reduce(Boolean)  reduceRight(Boolean)
    find(Number.isNaN)  findIndex(Number.isNaN)  findLast(Number.isNaN)  findLastIndex(Number.isNaN)
    some(Number.isNaN)  every(Number.isFinite)  every((v)=>v>=0)`),
  ...lines(`
    a.shift()  a.unshift(1)  a.splice(0,1)  a.splice(1,0,1)  a.toSpliced(0,1)  a.concat(1)  [].concat(a)  [a].flat()
    pairs.flat()  [1].flatMap(()=>a)  new Array(n)  Array(n)  Array.from(a)  Array.from(set)  Array.from(like)
    Array.from(a.keys())  await Array.fromAsync(a)  Array.prototype.slice.call(like)  [].length=n  []["length"]+=n
    new Proxy(a,{}).slice()  Array.prototype.indexOf.call({get length(){return n}},1)
    [].concat({...{length:n},[Symbol.isConcatSpreadable]:true})  (x=[],x[n]=1,x.some(Number.isNaN))
    [...a]  [...t]  [...set]  [...map]  [...s]  [...map.keys()]  Math.max(...a)  new Array(...a)  ({...o})  ({...a})
    [x,...r]=a  [...box.r]=a  ({x,...r}=o)  {const [,...q]=a}  {const {x,...q}=o}  {let {k:[...q]}={k:a}}
    (([,...q])=>0)(a)  (function({...q}){})(o)  for(const [...q] of [a]);  for([...r] of [a]);
    try{throw a}catch([...q]){}  for(x in o)break  for(x in Object.create(o))break  for(x of a);
    nothing.apply(null,a)  Reflect.apply(nothing,null,a)  Reflect.construct(Object,a)  bound()  rebound()  chain.next()
    new Float64Array(n)  new Uint8Array(a)  new Int32Array(t)  new Int32Array(set)  new Int8Array(like)
    new t.constructor(n)  Float64Array.from(a)  t.set(a)  t.set(t)  new ArrayBuffer(8*n)  t.buffer.slice()
    new ArrayBuffer(0,{maxByteLength:8*n}).resize(8*n)  new ArrayBuffer(0).transfer(8*n)
    new Set(a)  new Map(map)  new set.constructor(set)  new (class extends Set{})(a)  new WeakSet(pairs)
    new WeakMap(pairs.values().map((p)=>[p,1]))  set.forEach(Number)  map.forEach(Number)  set.union(new Set())
    new Set().union(set)  set.intersection(set)  set.difference(set)  set.symmetricDifference(set)
    set.isSubsetOf(set)  set.isSupersetOf(set)  set.isDisjointFrom({size:n,has:Array.isArray,keys:nothing})
    Map.groupBy(a,Number)  Object.groupBy(a,Number)  Promise.all(a)  Promise.race(a)  new AggregateError(a)
    AggregateError(a)  a.values().toArray()  a.values().drop(n-1).next()  a.values().filter(Number.isNaN).next()
    a.values().reduce(Math.max)  a.values().some(Number.isNaN)  [1].values().flatMap(()=>a).toArray()
    Object.keys(o)  Object.values(o)  Object.entries(o)  Object.assign({},o)  Object.fromEntries(pairs)
    Object.freeze(o)  Object.isFrozen(o)  Object.getOwnPropertyNames(o)  Object.getOwnPropertyDescriptors(o)
    Reflect.ownKeys(o)  Object.keys(new Proxy(o,{}))  JSON.stringify(a)  JSON.stringify(s)  JSON.parse(json)
    s.split("")  s.indexOf("c")  s.lastIndexOf("c")  s.includes("c")  s.startsWith(twin)
    s.replace("c","")  s.replaceAll("a","")  s.toUpperCase()  s.normalize()  " ".repeat(n).trim()  "x".repeat(n)  "".padEnd(n)
    s.localeCompare(twin)  s===twin  s<twin  String.raw({raw:a})  encodeURIComponent(s)  parseFloat(digits)  ""+a
    /c/.test(s)  /c/.exec(s)  s.match(/a/g)  [...s.matchAll(/a/g)]  s.replace(/a/g,"")  s.search(/c/)  s.split(/a/)
    (delete RegExp.prototype.exec,/c/.test(s))
    big+1n  big-big  big*3n  big%7n  big>>1n  1n<<BigInt(64*n)  big&big  -big  big<box.big  (x=big,x+=1n)  (x=big,x++)
    box.big*=3n  box["big"]-=1n  BigInt.asUintN(64*n,-1n)`),
];

export const SORTING = onBoth("sort()  toSorted()  sort(Math.max)  sort((p,q)=>((p*p)%97)-((q*q)%97)||p-q)");

export const SUPERLINEAR = lines("big*big  big/box.big  3n**BigInt(40*n)  big.toString()  BigInt(digits)");

export const CONSTANT = lines(`
  a.push(1)  a.pop()  a.at(-1)  a.slice(-2)  a.slice(0,3)  a.splice(-1,1)  a.splice(n-1,0,1)  a.splice(1,1,5)
  a.fill(0,0,2)  a.copyWithin(0,1,2)  a.indexOf(0)  a.includes(0)  a.lastIndexOf(a[n-1])  a.indexOf(-1,n-2)
  a.find((v)=>v===0)  a.some((v)=>v===0)  a.every((v)=>v>0)  a.findLast((v)=>v>=0)  a.length=0  a.length-=1
  a.length=n+1  [x,r]=a  for(x of a)break  t.subarray(1)  new Float64Array(t.buffer)  t.set([1,2],1)  set.has(1)
  set.add(-1)  map.get(1)  map.delete(1)  map.keys().next()  set.intersection(new Set([1]))  set.isSupersetOf(new Set([0]))
  a.values().map((v)=>v).take(2).toArray()  s[n]  s+s  s.slice(0,2)  s.slice(1)  s.substring(1)  s.trim()  s.indexOf("b")  s.startsWith("a")  s==="x"+n
  /b/.test(s)  /c/y.test(s)  (2n**200n*3n**100n)/7n  big>0n  Math.max(1,2)  Object.hasOwn(o,1)  new Map()`);
