package org.tolchain.drawing;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.OrderedPMap;
import org.pcollections.PMap;
import org.tolchain.notice.BadInput;
import org.tolchain.process.GeneralTolerance;
import org.tolchain.process.SizeLimits;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;
import org.tolchain.stack.Correlation;
import org.tolchain.stats.Shape;

/** An assembly with its tolerances and stacks. An edit returns a new document that shares all it did not change. */
public final class Document {
    private final Header header;
    private final PMap<Class<?>, OrderedPMap<String, Item>> items;

    /** With no text height, it is chosen to suit the drawing's size. */
    public record Header(
            String title,
            String author,
            String revision,
            Unit unit,
            @Nullable GeneralTolerance generalTolerance,
            @Nullable Double textHeight) {
        public Header {
            BadInput.unless(textHeight == null || textHeight > 0, "textHeight must be above 0");
        }

        public Header withTitle(String other) {
            return new Header(other, author, revision, unit, generalTolerance, textHeight);
        }

        public Header signed(String otherAuthor, String otherRevision) {
            return new Header(title, otherAuthor, otherRevision, unit, generalTolerance, textHeight);
        }

        public Header withGeneralTolerance(@Nullable GeneralTolerance other) {
            return new Header(title, author, revision, unit, other, textHeight);
        }

        public Header withTextHeight(@Nullable Double other) {
            return new Header(title, author, revision, unit, generalTolerance, other);
        }
    }

    private Document(Header header, PMap<Class<?>, OrderedPMap<String, Item>> items) {
        this.header = header;
        this.items = items;
    }

    public static Document empty(Unit unit) {
        return new Document(new Header("", "", "", unit, null, null), HashTreePMap.empty());
    }

    public Header header() {
        return header;
    }

    public Unit unit() {
        return header.unit();
    }

    public Document with(Header other) {
        return new Document(other, items);
    }

    /** Replaces the item of the same kind and id in its place, or adds it at the end. */
    public Document with(Item item) {
        return new Document(
                header, items.plus(item.getClass(), shelf(item.getClass()).plus(item.id(), item)));
    }

    public Document withAll(Collection<? extends Item> more) {
        Map<Class<?>, OrderedPMap<String, Item>> shelves = new HashMap<>();
        for (Item item : more) {
            shelves.put(
                    item.getClass(),
                    shelves.computeIfAbsent(item.getClass(), this::shelf).plus(item.id(), item));
        }
        return new Document(header, items.plusAll(shelves));
    }

    /** Removes the item alone; {@code Erasing} also mends what refers to it. */
    public Document without(Ref ref) {
        OrderedPMap<String, Item> rest = shelf(ref.kind()).minus(ref.id());
        return new Document(header, rest.isEmpty() ? items.minus(ref.kind()) : items.plus(ref.kind(), rest));
    }

    public Optional<Item> find(Ref ref) {
        return Optional.ofNullable(shelf(ref.kind()).get(ref.id()));
    }

    public <T extends Item> Optional<T> find(Class<T> kind, @Nullable String id) {
        return id == null ? Optional.empty() : find(new Ref(kind, id)).map(kind::cast);
    }

    public <T extends Item> T get(Class<T> kind, String id) {
        return find(kind, id)
                .orElseThrow(() -> new BadInput("there is no "
                        + kind.getSimpleName().replace("Spec", "").toLowerCase(Locale.ROOT) + " "
                        + BadInput.quote(id)));
    }

    public <T extends Item> Document edit(Class<T> kind, String id, UnaryOperator<T> change) {
        return with(change.apply(get(kind, id)));
    }

    public <T extends Item> List<T> all(Class<T> kind) {
        return shelf(kind).values().stream().map(kind::cast).toList();
    }

    public int count(Class<? extends Item> kind) {
        return shelf(kind).size();
    }

    /** True if no item of this kind was touched between the two documents. It costs nothing, so caches can ask it. */
    @SuppressWarnings("ReferenceEquality")
    public boolean shares(Class<? extends Item> kind, Document other) {
        return shelf(kind) == other.shelf(kind);
    }

    /** The prefix with a number that no item of the kind has. Dimensions and frames both name links, so they share none. */
    public String freshId(Class<? extends Item> kind, String prefix) {
        int number = kind == Entity.class ? count(kind) + 1 : 1;
        while (Stream.of(kind, Dimension.class, Frame.class).map(this::shelf).anyMatch(hasKey(prefix + number))) {
            number++;
        }
        return prefix + number;
    }

    private static Predicate<Map<String, Item>> hasKey(String id) {
        return shelf -> shelf.containsKey(id);
    }

    public List<Part> parts() {
        return all(Part.class);
    }

    public List<Entity> entities() {
        return all(Entity.class);
    }

    public List<Dimension> dimensions() {
        return all(Dimension.class);
    }

    public List<Frame> frames() {
        return all(Frame.class);
    }

    public List<StackSpec> stacks() {
        return all(StackSpec.class);
    }

    public List<Correlation> correlations() {
        return all(Covariation.class).stream().map(Covariation::correlation).toList();
    }

    /** The layer, which need not be listed. */
    public Layer layer(String id) {
        return find(Layer.class, id).orElseGet(() -> Layer.named(id));
    }

    /** The listed layers and those that are only used, without the chain's. */
    public List<String> layerIds() {
        return Stream.of(
                        Stream.of(Layer.DEFAULT),
                        all(Layer.class).stream().map(Layer::id),
                        entities().stream().map(Entity::layer),
                        dimensions().stream().map(Dimension::layer))
                .flatMap(ids -> ids)
                .distinct()
                .filter(id -> !id.equals(Layer.CHAIN))
                .toList();
    }

    public Optional<Measurements> measurementsOf(String dimension) {
        return all(Measurements.class).stream()
                .filter(measured -> measured.dimensions().contains(dimension))
                .findFirst();
    }

    /** From its measurements if it was measured with others, otherwise its own. */
    public Shape shapeOf(Dimension dimension) {
        return measurementsOf(dimension.id())
                .<Shape>map(measured -> new Shape.Together(
                        measured.joint(), measured.dimensions().indexOf(dimension.id())))
                .orElse(dimension.shapeInUse());
    }

    public String partName(String id) {
        return find(Part.class, id).map(Part::label).orElse(id);
    }

    public Optional<SizeLimits> limits(Dimension dimension) {
        return SizeLimits.of(dimension.size(), unit(), header.generalTolerance());
    }

    /** The ISO 2768 class that the sheet's text names, if it names just one. */
    public Optional<GeneralTolerance> notedTolerance() {
        List<GeneralTolerance> named = entities().stream()
                .flatMap(entity -> entity.geometry() instanceof Geometry.Text text
                        ? GeneralTolerance.ByClass.namedIn(text.text())
                        : Stream.empty())
                .distinct()
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }

    /** Refuses a size whose ISO class does not exist. */
    public void checkLimits(Size size) {
        SizeLimits.of(size, unit(), null);
    }

    /** A size as typed into this document. */
    public Size parseSize(String text) {
        Size size = Size.parse(text, unit());
        SizeLimits.check(size, unit());
        return size;
    }

    private OrderedPMap<String, Item> shelf(Class<?> kind) {
        return items.getOrDefault(kind, OrderedPMap.empty());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Document document && header.equals(document.header) && items.equals(document.items);
    }

    @Override
    public int hashCode() {
        return Objects.hash(header, items);
    }

    @Override
    public String toString() {
        return header + " " + items;
    }
}
