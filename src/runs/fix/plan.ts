// Plans a stack in any repository.
import type { PlannedLayer } from '../../fix/layer.js'
import { Blocked, planStack, type StackToPlan } from '../../fix/stack-plan.js'
import { blockedRefusal } from '../../render/refusals.js'
import { History } from '../../views/history.js'

/** Throws a `Refusal` where the stack cannot be planned. */
export const planOrRefuse = (history: History, stack: StackToPlan): Promise<PlannedLayer[]> =>
  history
    .answer((graph) => planStack(graph, stack))
    .catch((error: unknown) => {
      throw error instanceof Blocked ? blockedRefusal(error.blocker) : error
    })
