package org.tolchain.chain;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.StackSpec;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Warning;
import org.tolchain.stack.Result;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stats.Trial;

/**
 * A chain with its result.
 *
 * @param problem why there is no result; empty if there is one, or if it is still to come
 */
public record Analysis(Chain chain, @Nullable Result result, String problem) {
    public static Analysis of(Chain chain, Function<Stack, List<StackModel>> models, Trial trial) {
        Stack stack = chain.stack();
        try {
            return stack == null
                    ? new Analysis(chain, null, requireNonNull(chain.problem()))
                    : new Analysis(chain, Result.of(stack, models.apply(stack), trial), "");
        } catch (BadInput e) {
            return new Analysis(chain, null, e.getMessage());
        }
    }

    public StackSpec spec() {
        return chain.spec();
    }

    public String verdict(Document document) {
        return result == null ? "No result: " + problem + "." : result.verdict(spec().unit(document));
    }

    public List<Warning> warnings() {
        return Stream.concat(chain.warnings().stream(), result == null ? Stream.empty() : result.warnings().stream())
                .toList();
    }

    /** Each link's share of the variance, by its id. */
    public Map<String, Double> shares() {
        Stack stack = chain.stack();
        Map<String, Double> shares = new HashMap<>();
        if (stack != null) {
            Iterator<Double> each = stack.shares().iterator();
            stack.ids().forEach(id -> shares.put(id, each.next()));
        }
        return shares;
    }
}
