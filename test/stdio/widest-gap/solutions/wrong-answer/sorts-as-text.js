readline();
const xs = readline().split(" ").sort();
print(Math.max(0, ...xs.slice(1).map((x, index) => x - xs[index])));
