export const weslBundle: { name: string; edition: string; modules: Record<string, string> };
