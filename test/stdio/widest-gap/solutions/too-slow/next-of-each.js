readline();
const xs = readline().split(" ").map(Number);
let widest = 0;
for (const x of xs) {
  let next = Infinity;
  for (let index = 0; index < xs.length; index++) if (xs[index] > x && xs[index] < next) next = xs[index];
  if (next < Infinity) widest = Math.max(widest, next - x);
}
print(widest);
