package org.tolchain.io.dxf;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tolchain.drawing.Dimension;
import org.tolchain.drawing.Document;
import org.tolchain.drawing.Entity;
import org.tolchain.drawing.Frame;
import org.tolchain.drawing.Geometry;
import org.tolchain.drawing.ImportSource;
import org.tolchain.drawing.Item;
import org.tolchain.drawing.Placement;
import org.tolchain.drawing.Ref;
import org.tolchain.drawing.edit.Reloading;
import org.tolchain.drawing.plane.Motion;
import org.tolchain.drawing.plane.Point;
import org.tolchain.notice.BadInput;
import org.tolchain.notice.Warning;
import org.tolchain.render.Picture;
import org.tolchain.size.Size;
import org.tolchain.size.Unit;

/** A DXF as a document, with an account of what was read, assumed and skipped. */
public final class DxfImport {

    private final DxfFile file;
    private final Unit unit;
    private final boolean onPaper;
    private final Map<String, Integer> entities = new TreeMap<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final List<Item> items = new ArrayList<>();
    private final List<Double> textHeights = new ArrayList<>();
    private final List<List<Item>> symbols = new ArrayList<>();
    private final Map<String, List<Ref>> blocks = new LinkedHashMap<>();

    /** True for a file that Tolchain wrote: its ids are Tolchain's, and what was only drawn for other programs is left out. */
    private final boolean own;

    private Document document;
    /** How many blocks deep the reading is. */
    private int depth;

    private DxfImport(DxfFile file, boolean own) {
        this.file = file;
        this.own = own;
        DxfUnit found = own ? new DxfUnit(DxfUnit.stated(file, warnings::add), 1) : DxfUnit.of(file, warnings::add);
        unit = found.unit();
        List<DxfRecord> model = file.space(false);
        List<DxfRecord> paper = file.space(true);
        onPaper = model.isEmpty() && !paper.isEmpty();
        if (onPaper) {
            warn("paper-space", "Model space is empty, so paper space was read.");
        }
        if (!onPaper && paper.stream().anyMatch(record -> record.type().equals("DIMENSION"))) {
            warn("paper-space", "Model space was read; the dimensions in paper space were not.");
        }
        List<DxfRecord> space = onPaper ? paper : model;
        space.stream()
                .filter(record -> !DxfFile.belongsToPrevious(record))
                .forEach(record -> entities.merge(record.type(), 1, Integer::sum));
        BlockLimits.check(file, space);
        read(space, found.factor() == 1 ? Motion.NONE : Motion.scaling(found.factor(), found.factor()), DxfPen.PLAIN);
        if (!skipped.isEmpty()) {
            warn(
                    "skipped",
                    "Not shown: "
                            + skipped.entrySet().stream()
                                    .map(entry -> entry.getValue() + " " + entry.getKey())
                                    .collect(joining(", "))
                            + ".");
        }
        Document empty = Document.empty(unit);
        Double height = textHeight();
        document = empty.with(empty.header().withTextHeight(height))
                .withAll(
                        file.table("LAYER").values().stream().map(DxfPen::layer).toList())
                .withAll(items);
        if (!own) {
            document = SymbolAttaching.attach(document, symbols);
        }
    }

    public static DxfImport of(byte[] bytes) {
        DxfFile file = new DxfFile(bytes);
        Optional<Document> rider = EmbeddedDocument.of(file);
        DxfImport read = new DxfImport(file, rider.isPresent());
        if (rider.isPresent()) {
            read.takeUp(rider.get());
        } else {
            read.summarise(!file.rider().isEmpty());
        }
        return read;
    }

    /** The document that rode along counts, except where a CAD program has changed the drawing since. */
    private void takeUp(Document rider) {
        Document asWritten = new DxfImport(new DxfFile(DxfExport.of(Picture.of(rider), List.of())), true).document;
        if (document.equals(asWritten)) {
            warnings.clear();
            document = rider;
            return;
        }
        Reloading merged = Reloading.of(rider, ImportSource.of("", "", asWritten), document, entity -> false);
        document = merged.document().without(new Ref(ImportSource.class, ImportSource.ID));
        merged.changes()
                .forEach(change -> warn("edited-elsewhere", "Changed since Tolchain wrote the file: " + change));
    }

    private void summarise(boolean riderIsLost) {
        if (riderIsLost) {
            warn(
                    "rider-unread",
                    "The parts and stacks that Tolchain kept in this file are damaged, or from a newer version; only the drawing was read.");
        }
        Map<Boolean, String> frames = document.frames().stream()
                .collect(Collectors.partitioningBy(
                        frame -> frame.attachment().isLoose(), Collectors.mapping(Frame::id, joining(", "))));
        frames.forEach((loose, ids) -> {
            if (!ids.isEmpty()) {
                warn(
                        loose ? "loose-frames" : "frames-attached",
                        (loose
                                        ? "In no chain until attached to a face or a size: frame "
                                        : "Attached by leader or place: frame ")
                                + ids + ".");
            }
        });
        document.notedTolerance()
                .ifPresent(noted -> warn(
                        "general-tolerance-note",
                        "A note names " + noted.label() + "; it applies once it is set as the general tolerance."));
    }

    /** What each inserted block with outlines became, by its name, numbered if it is inserted again. */
    public Map<String, List<Ref>> blocks() {
        return blocks;
    }

    public Document document() {
        return document;
    }

    public Map<String, Integer> entities() {
        return entities;
    }

    public Map<String, Integer> skipped() {
        return skipped;
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private void warn(String code, String message) {
        warnings.add(new Warning(code, message));
    }

    /** The dimensions' usual height, unless that is too small to read beside their sizes. */
    private @Nullable Double textHeight() {
        double longest = items.stream()
                .mapToDouble(item -> item instanceof Dimension dimension && dimension.placement() != null
                        ? dimension
                                .placement()
                                .from()
                                .distance(dimension.placement().to())
                        : 0)
                .max()
                .orElse(0);
        return textHeights.stream()
                .sorted()
                .skip(textHeights.size() / 2)
                .limit(1)
                .filter(height -> height > longest / 400)
                .findFirst()
                .orElse(null);
    }

    private void read(List<DxfRecord> records, Motion motion, DxfPen outer) {
        for (int i = 0; i < records.size(); i++) {
            DxfRecord record = records.get(i);
            int end = i + 1;
            while (record.type().equals("POLYLINE")
                    && end < records.size()
                    && records.get(end).type().equals("VERTEX")) {
                end++;
            }
            try {
                if (record.whole(60, 0) == 1 || (own && record.ownId().equals(Optional.of(DxfExport.DRAWN_ONLY)))) {
                    continue;
                }
                if (!own
                        && Set.of("DIMENSION", "TOLERANCE").contains(record.type())
                        && isHidden(outer.of(record, file).layer())) {
                    warn(
                            "hidden-layer",
                            "The layer " + BadInput.quote(outer.of(record, file).layer())
                                    + " is frozen or off, so its dimensions and frames were not read.");
                    skip(record);
                    continue;
                }
                switch (record.type()) {
                    case "INSERT" -> insert(record, motion, outer.of(record, file));
                    case "DIMENSION" -> dimension(record, motion, outer.of(record, file));
                    case "TOLERANCE" -> frames(record, motion);
                    default -> geometry(record, records.subList(i + 1, end), motion, outer);
                }
            } catch (BadInput e) {
                throw e.orAt(record.place());
            }
        }
    }

    private boolean isHidden(String layer) {
        DxfRecord entry = file.table("LAYER").get(layer.toUpperCase(Locale.ROOT));
        return entry != null && !DxfPen.layer(entry).visible();
    }

    private void geometry(DxfRecord record, List<DxfRecord> vertices, Motion motion, DxfPen outer) {
        List<Geometry> shapes = DxfGeometry.of(record, vertices);
        if (shapes == null) {
            skip(record);
            return;
        }
        for (Geometry shape : shapes) {
            DxfPen pen = outer.of(record, file);
            if (shape instanceof Geometry.Dot && pen.layer().equalsIgnoreCase("defpoints")) {
                continue;
            }

            items.add(new Entity(
                    id(record),
                    "",
                    pen.layer(),
                    pen.lineType(),
                    pen.colour(),
                    motion.equals(Motion.NONE) ? shape : shape.moved(motion)));
        }
    }

    private void insert(DxfRecord record, Motion motion, DxfPen pen) {
        DxfFile.Block block = file.block(record.key(2)).orElse(null);
        Motion scaling = Motion.scaling(record.number(41, 1), record.number(42, 1));
        if (block == null
                || block.external()
                || scaling.then(motion).scale() < 1e-9
                || record.plane().scale() < 1e-9) {
            skip(record);
            return;
        }
        for (int column = 0; column < Math.max(1, record.whole(70, 1)); column++) {
            for (int row = 0; row < Math.max(1, record.whole(71, 1)); row++) {
                Motion placed = Motion.by(block.base().times(-1))
                        .then(scaling)
                        .then(Motion.by(new Point(column * record.number(44, 0), row * record.number(45, 0))))
                        .then(Motion.turn(Point.ORIGIN, record.number(50, 0)))
                        .then(Motion.by(record.point(10)))
                        .then(record.plane())
                        .then(motion);
                BadInput.unless(
                        placed.xAxis().length()
                                        + placed.yAxis().length()
                                        + placed.shift().length()
                                < 1e12,
                        "the block is scaled or placed beyond any drawing");
                int first = items.size();
                depth++;
                read(block.records(), placed, pen);
                depth--;
                List<Item> made = items.subList(first, items.size());
                if (depth == 0
                        && made.stream()
                                .anyMatch(item -> item instanceof Entity entity
                                        && !entity.edges().isEmpty())) {
                    String name = DxfText.plain(record.text(2, "").strip());
                    int use = uses.merge("block " + name, 1, Integer::sum);
                    blocks.put(
                            use == 1 ? name : name + "-" + use,
                            made.stream().map(Item::ref).toList());
                }
            }
        }
    }

    private void dimension(DxfRecord record, Motion motion, DxfPen pen) {
        DimensionStyle style = new DimensionStyle(record, file);
        DxfDimension reader = new DxfDimension(record, style, unit);
        Placement own = reader.placement(onPaper).orElse(null);
        if (own == null) {
            skip(record);
            return;
        }
        String id = id(record);
        Size defined = reader.size(
                own,
                why -> warn("unread-tolerance", "Dimension " + id + " is left out of every chain: " + why + "."),
                why -> warn("class-differs", "Dimension " + id + ": " + why + ", and they count."));
        Size size = this.own
                ? defined
                : reader.withPicture(
                        defined,
                        file.block(record.key(2)).map(DxfFile.Block::records).orElse(List.of()),
                        shown -> warn(
                                "picture-differs",
                                "Dimension " + id + " is defined as " + defined + ", but its picture shows " + shown
                                        + "."));
        // A scaled block shows the number that its dimension had before scaling.
        Placement moved = motion.equals(Motion.NONE) ? own : own.moved(motion);
        double stretch = motion.keepsShape()
                ? motion.scale()
                : motion.ofVector(own.axis()).length();
        Placement placement = new Placement(
                moved.style(),
                moved.from(),
                moved.to(),
                moved.direction(),
                moved.at(),
                moved.vertex(),
                own.scale() / stretch);
        textHeights.add(style.textHeight() * motion.scale());
        items.add(Dimension.of(id, size).placed(placement).onLayer(pen.layer()));
    }

    private void frames(DxfRecord record, Motion motion) {
        double height = new DimensionStyle(record, file).textHeight() * motion.scale();
        textHeights.add(height);
        List<Item> rows = DxfFrames.of(
                record,
                () -> id(record),
                motion.of(record.point(10)),
                height,
                items,
                why -> warn(
                        "unread-frame",
                        "The frame at " + record.tags().place(record.first()) + " was not understood: " + why + "."));
        items.addAll(rows);
        symbols.add(rows);
    }

    private void skip(DxfRecord record) {
        skipped.merge(record.type(), 1, Integer::sum);
    }

    /** The handle. Handles may be missing or repeated, and a block repeats those of its entities. */
    private String id(DxfRecord record) {
        String handle = own && record.ownId().isPresent()
                ? record.ownId().get()
                : record.key(5).strip();
        String base = handle.isEmpty() ? record.type().substring(0, 1).toLowerCase(Locale.ROOT) : handle;
        int use = uses.merge(base, 1, Integer::sum);
        return handle.isEmpty() ? base + use : use == 1 ? base : base + "-" + use;
    }
}
