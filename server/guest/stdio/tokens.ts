export function hastenTokens(): void {}
