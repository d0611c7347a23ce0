import vm from "node:vm";
import { TestEnvironment } from "jest-environment-node";

/**
 * Jest's context wraps its global object, so each use of `Math`, `Map` or `Object` leaves compiled code for a proxy.
 * This is Jest's own environment on a context with an ordinary global object.
 */
export default class PlainGlobalsEnvironment extends TestEnvironment {
  constructor(config, context) {
    const { createContext } = vm;
    // The environment has no option for how its context is made.
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(config, context);
    } finally {
      vm.createContext = createContext;
    }
  }
}
