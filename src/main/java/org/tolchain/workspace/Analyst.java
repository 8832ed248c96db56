package org.tolchain.workspace;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.Chain;
import org.tolchain.chain.ChainFinder;
import org.tolchain.notice.Outcome;
import org.tolchain.stack.Models;
import org.tolchain.stack.Result;
import org.tolchain.stack.Stack;
import org.tolchain.stack.StackModel;
import org.tolchain.stack.Yield;
import org.tolchain.stats.Trial;

/** Analyses in the background: the quick models first, then the simulations. Work on an outdated document is dropped. */
final class Analyst {
    /** Stands in until the full simulation is done, for a stack that only simulation can answer. */
    private static final long FIRST_SAMPLES = 50_000;

    private final Executor window;
    private final Executor background;
    private final Consumer<Results> onResults;
    private final EventBus bus;
    private final AtomicLong latest = new AtomicLong();
    private volatile long cancelled = -1;

    /** Touched on the background thread only. */
    private Map<Job, Result> known = Map.of();

    private record Job(Stack stack, long samples, long seed) {}

    Analyst(Executor window, Executor background, EventBus bus, Consumer<Results> onResults) {
        this.window = window;
        this.background = background;
        this.bus = bus;
        this.onResults = onResults;
    }

    void analyse(ChainFinder finder, Trial trial) {
        long run = latest.incrementAndGet();
        background.execute(() -> {
            try {
                work(run, finder, trial);
            } catch (CancellationException e) {
                send(
                        run,
                        () -> bus.post(new Event.Said("The simulation was stopped. An edit starts it again.", false)));
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                // Old numbers must not stand beside a new document.
                send(run, () -> {
                    onResults.accept(Results.NONE);
                    throw e;
                });
            } finally {
                send(run, () -> bus.post(new Event.Progressed(1)));
            }
        });
    }

    void cancel() {
        cancelled = latest.get();
    }

    private void work(long run, ChainFinder finder, Trial trial) {
        if (run != latest.get()) {
            return;
        }
        List<Chain> chains =
                finder.document().stacks().stream().map(finder::find).toList();
        Trial first = Trial.of(Math.min(FIRST_SAMPLES, trial.samples()), trial.seed())
                .watchedBy(share -> run == latest.get());
        List<Analysis> quick = chains.stream()
                .map(chain -> remembered(chain, trial).orElseGet(() -> Analysis.of(chain, Analyst::quickModels, first)))
                .toList();
        send(run, () -> onResults.accept(new Results(finder.document(), quick, null, false)));

        Trial watched = trial.watchedBy(progress(run));
        List<Analysis> full = chains.stream()
                .map(chain -> remembered(chain, trial)
                        .orElseGet(() -> Analysis.of(chain, Result::usualModels, watched))
                        .swept(finder, watched))
                .toList();
        List<Result> results =
                full.stream().flatMap(analysis -> analysis.result().stream()).toList();
        known = results.stream()
                .collect(Collectors.toMap(
                        result -> new Job(result.stack(), trial.samples(), trial.seed()),
                        result -> result,
                        (a, b) -> a));
        Yield joint = results.size() < full.size()
                ? null
                : Yield.of(
                                full.stream()
                                        .flatMap(analysis -> analysis.deciding().stream())
                                        .toList(),
                                finder.document().correlations(),
                                watched)
                        .orElse(null);
        send(run, () -> onResults.accept(new Results(finder.document(), full, joint, true)));
    }

    private Optional<Analysis> remembered(Chain chain, Trial trial) {
        return chain.stack()
                .map(stack -> known.get(new Job(stack, trial.samples(), trial.seed())))
                .map(result -> Analysis.of(chain, new Outcome.Found<>(result)));
    }

    private static List<StackModel> quickModels(Stack stack) {
        return Result.usualModels(stack).stream()
                .filter(model ->
                        !model.simulates() || model.equals(Models.leading(stack)) || model.equals(Models.truest(stack)))
                .toList();
    }

    /** Reports ten times a second, so a short run shows no bar at all. */
    private Trial.Progress progress(long run) {
        AtomicLong next =
                new AtomicLong(System.nanoTime() + Duration.ofMillis(400).toNanos());
        return share -> {
            if (System.nanoTime() > next.get()) {
                next.set(System.nanoTime() + Duration.ofMillis(100).toNanos());
                send(run, () -> bus.post(new Event.Progressed(Math.min(0.99, share))));
            }
            return run == latest.get() && run != cancelled;
        };
    }

    private void send(long run, Runnable delivery) {
        window.execute(() -> {
            if (run == latest.get()) {
                delivery.run();
            }
        });
    }
}
