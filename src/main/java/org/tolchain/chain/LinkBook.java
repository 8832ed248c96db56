package org.tolchain.chain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Ref;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Warning;
import org.tolchain.size.Interval;
import org.tolchain.stack.Link;
import org.tolchain.stack.LinkId;
import org.tolchain.stack.Stack;
import org.tolchain.stack.seating.Leeway;
import org.tolchain.stack.seating.LinearForm;
import org.tolchain.stack.seating.SeatedSum;
import org.tolchain.stats.Shape;

/** Every link that a stack might need. Those that its sums turn out to use become its rows, and only they warn. */
final class LinkBook {
    /** See {@link Leeway}. */
    record Room(LinkId draw, Sum width, double widest) {}

    record Entry(LinkRow row, @Nullable Room room, List<Warning> warnings) {
        static Entry of(Ref source, Link link, @Nullable Room room) {
            return new Entry(LinkRow.of(source, link, false), room, List.of());
        }

        Entry warning(String code, String message) {
            return new Entry(
                    row,
                    room,
                    Stream.concat(warnings.stream(), Stream.of(new Warning(code, message)))
                            .toList());
        }
    }

    final Document document;
    private final Map<LinkId, Entry> entries = new LinkedHashMap<>();
    private final Map<String, LinkRow> idle = new LinkedHashMap<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    /** The dimensions whose figures decided something, such as which contact closes or how wide a float is. */
    private final Set<String> decisive = ConcurrentHashMap.newKeySet();

    LinkBook(Document document) {
        this.document = document;
    }

    /** A copy for an edited document, whose changed sizes are then entered anew. */
    LinkBook(LinkBook earlier, Document edited) {
        this(edited);
        entries.putAll(earlier.entries);
        idle.putAll(earlier.idle);
        warnings.addAll(earlier.warnings);
        decisive.addAll(earlier.decisive);
    }

    /** True if no other entry or warning would differ with this dimension's size. */
    boolean standsAlone(Dimension dimension) {
        return !decisive.contains(dimension.id())
                && warnings.stream().noneMatch(warning -> warning.message().contains(dimension.described()));
    }

    void replace(Entry entry) {
        entries.put(entry.row().cause(), entry);
    }

    /** The link, made if it is new. What it depends on is entered first. A fault in one link must not hide the others. */
    Sum enter(LinkId id, Ref source, String name, Supplier<Entry> making) {
        if (!entries.containsKey(id)) {
            Entry entry;
            try {
                entry = making.get();
            } catch (BadInput e) {
                entry = new Entry(LinkRow.fault(id, source, name, e.getMessage()), null, List.of());
            }
            entries.put(id, entry);
        }
        return Sum.of(id);
    }

    Sum enter(Entry entry) {
        entries.putIfAbsent(entry.row().cause(), entry);
        return Sum.of(entry.row().cause());
    }

    /** Throws the link's fault, if it has one. */
    Link link(LinkId id) {
        decisive.add(id.source());
        LinkRow row = entry(id).row();
        return Optional.ofNullable(row.link()).orElseThrow(() -> new BadInput(row.note()));
    }

    private Entry entry(LinkId id) {
        return requireNonNull(entries.get(id));
    }

    /** A link about zero, as a zone or a float is. */
    static Link link(LinkId id, String name, String note, Interval limits, Shape shape) {
        return new Link(id.toString(), name, 1, 0, limits, limits, shape, shape.on(limits), 0, note, id);
    }

    void idle(Frame frame, String reason) {
        idle.putIfAbsent(frame.id(), LinkRow.idle(frame, reason));
    }

    void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }

    /** The least and greatest that a sum can be over all good parts; without bound if one of its links is at fault. */
    Interval range(Sum given) {
        Sum sum = given.trimmed();
        Selection selection = consult(List.of(sum));
        if (!selection.faults().isEmpty()) {
            return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        List<Link> links = selection.links();
        List<Interval> box = links.stream().map(Link::limits).toList();
        SeatedSum response = new SeatedSum(selection.form(sum), selection.leeways(), List.of());
        return new Interval(
                response.extreme(links, box, -1).value(),
                response.extreme(links, box, 1).value());
    }

    /** As {@link #select}, for a decision that rests on the links' figures. */
    Selection consult(List<Sum> sums) {
        Selection selection = select(sums);
        selection.chosen.forEach(entry -> decisive.add(entry.row().cause().source()));
        return selection;
    }

    /** The links of these sums, and all that those depend on, in the order in which they were entered. */
    Selection select(List<Sum> sums) {
        Set<LinkId> used = new HashSet<>();
        Deque<LinkId> open = new ArrayDeque<>();
        sums.forEach(sum -> open.addAll(sum.terms().keySet()));
        while (!open.isEmpty()) {
            LinkId id = open.remove();
            Room room = used.add(id) ? entry(id).room() : null;
            if (room != null) {
                open.add(room.draw());
                open.addAll(room.width().terms().keySet());
            }
        }
        return new Selection(entries.values().stream()
                .filter(entry -> used.contains(entry.row().cause()))
                .toList());
    }

    /** The same links as a selection from the book that this one copies. */
    Selection reselect(Selection earlier) {
        List<Entry> chosen = new ArrayList<>(earlier.chosen);
        chosen.replaceAll(entry -> entry(entry.row().cause()));
        return new Selection(chosen);
    }

    /** Some of the book's links, numbered as a stack has them. */
    final class Selection {
        private final List<Entry> chosen;
        private final Map<LinkId, Integer> places = new HashMap<>();
        private @Nullable List<Link> links;

        private Selection(List<Entry> chosen) {
            this.chosen = chosen;
        }

        String faults() {
            return chosen.stream()
                    .map(Entry::row)
                    .filter(LinkRow::faulty)
                    .map(LinkRow::note)
                    .distinct()
                    .limit(5)
                    .collect(joining("; "));
        }

        /** Two that would print alike, such as floats of one name, are told apart by a number. */
        List<Link> links() {
            if (links == null) {
                links = numbered();
            }
            return links;
        }

        private List<Link> numbered() {
            String faults = faults();
            BadInput.unless(faults.isEmpty(), faults);
            Set<String> printed = new HashSet<>(2 * chosen.size());
            List<Link> links = new ArrayList<>(chosen.size());
            for (Entry entry : chosen) {
                Link link = requireNonNull(entry.row().link());
                String id = link.id();
                for (int number = 2; !printed.add(id); number++) {
                    id = link.id() + "#" + number;
                }
                links.add(id.equals(link.id()) ? link : link.identified(id, link.cause()));
            }
            return links;
        }

        int place(LinkId id) {
            if (places.isEmpty()) {
                chosen.forEach(entry -> places.put(entry.row().cause(), places.size()));
            }
            return places.getOrDefault(id, -1);
        }

        LinearForm form(Sum sum) {
            return LinearForm.of(
                    sum.constant(),
                    sum.terms().entrySet().stream().collect(toMap(term -> place(term.getKey()), Map.Entry::getValue)));
        }

        List<Leeway> leeways() {
            List<Leeway> leeways = new ArrayList<>();
            for (Entry entry : chosen) {
                Room room = entry.room();
                if (room != null && link(entry.row().cause()).limits().width() > 0) {
                    leeways.add(new Leeway(
                            place(entry.row().cause()),
                            place(room.draw()),
                            link(room.draw()).limits().width(),
                            form(room.width()),
                            room.widest()));
                }
            }
            return leeways;
        }

        /** With the stack's sensitivities, or if there is no stack with the sum's; then the frames that add nothing. */
        List<LinkRow> rows(@Nullable Stack stack, Sum sum) {
            List<LinkRow> rows = new ArrayList<>();
            for (Entry entry : chosen) {
                rows.add(
                        stack == null
                                ? entry.row()
                                        .withSensitivity(sum.terms()
                                                .getOrDefault(entry.row().cause(), 0.0))
                                : entry.row().with(stack.links().get(rows.size())));
            }
            idle.values().stream()
                    .filter(row -> chosen.stream()
                            .noneMatch(entry -> entry.row().source().equals(row.source())))
                    .forEach(rows::add);
            return List.copyOf(rows);
        }

        List<Warning> warnings() {
            Set<Warning> all = new LinkedHashSet<>(warnings);
            chosen.forEach(entry -> all.addAll(entry.warnings()));
            return List.copyOf(all);
        }
    }
}
