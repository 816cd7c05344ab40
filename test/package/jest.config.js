const { moduleNameMapper, transform } = require('../../jest.config');

module.exports = {
  rootDir: '../..',
  roots: ['<rootDir>/test/package'],
  testTimeout: 900_000,
  moduleNameMapper,
  transform,
};
