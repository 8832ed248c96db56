package org.tolchain.stack;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.ServiceLoader;
import org.tolchain.notice.BadInput;

/** The models on the class path, in the order listed. */
public final class Models {
    public static final String EXACT = "exact";
    public static final String SIMULATION = "monte-carlo";
    public static final String WORST_CASE = "worst-case";

    private static final List<StackModel> ALL =
            ServiceLoader.load(StackModel.class, StackModel.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private Models() {}

    public static List<StackModel> all() {
        return ALL;
    }

    public static List<StackModel> usual() {
        return ALL.stream().filter(model -> !model.byNameOnly()).toList();
    }

    public static StackModel named(String id) {
        return ALL.stream()
                .filter(model -> model.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInput("there is no model " + BadInput.quote(id) + "; the models are "
                        + ALL.stream().map(StackModel::id).collect(joining(", "))));
    }

    /** The model that gives this stack's true distribution. */
    public static StackModel truest(Stack stack) {
        return named(
                stack.response().nonlinearity().isPresent()
                                || stack.needsSimulation().isPresent()
                        ? SIMULATION
                        : EXACT);
    }

    public static StackModel leading(Stack stack) {
        String id = stack.settings().model();
        return id == null ? truest(stack) : named(id);
    }
}
