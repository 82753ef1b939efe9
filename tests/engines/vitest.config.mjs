export default {
  test: {
    include: ['tests/engines/*.test.mjs'],
    setupFiles: 'tests/support/globals.mjs',
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
};
