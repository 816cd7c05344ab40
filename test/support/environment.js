const { AsyncLocalStorage } = require('node:async_hooks');
const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

const idleResidents = new Map();

// Node 20 keeps every storage that was ever used, and with it its file's sandbox, and visits each for every promise.
const storages = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...args) {
  storages.add(this);
  return run.apply(this, args);
};

/** Jest's Node environment, with what the files of one worker share. */
module.exports = class extends TestEnvironment {
  constructor(...args) {
    // In jest's own global object each `Math` is looked up through a proxy, which makes the physics eight times slower.
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(...args);
    } finally {
      vm.createContext = createContext;
    }
    Object.assign(this.global, { idleResidents, requireOnce: require });
  }

  async teardown() {
    for (const storage of storages) storage.disable();
    storages.clear();
    await super.teardown();
  }
};
