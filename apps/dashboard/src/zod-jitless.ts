// Zod otherwise tries `new Function` as each schema is built, which the Content-Security-Policy reports.
// It takes over a global that it finds, so this works whichever chunk the bundler puts zod in.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
