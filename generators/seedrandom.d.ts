// The package's main module reaches for Node's crypto, which the sandbox lacks; this generator stands alone.
declare module "seedrandom/lib/alea.js" {
  export default function alea(seed: string): { double(): number };
}
