readline();
const xs = Float64Array.from(readline().split(" ")).sort();
print(Math.max(0, ...xs.slice(1).map((x, index) => x - xs[index])));
