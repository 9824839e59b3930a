package facet.model.document.stamp;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses places on a model for pieces to stand, at random but never close together. Each square of a lattice offers one
 * place, which depends on the seed alone, so the pieces of a stroke stay where they are as it goes on. For one thread.
 */
public final class Scatter {
    public static final int MAX_PIECES = 50_000;

    private static final int MAX_PLACES = 2_000_000;

    /** The share of their mean width that pieces keep apart if they are not told, so that crowns just mingle. */
    private static final double USUAL_SPACING = 0.75;

    /**
     * @param spacing the least distance between two feet, in cells; 0 goes by the pieces' width
     * @param density the share of the places that is used, from 0 to 1
     * @param slope the steepest ground, in degrees
     * @param most how many pieces to stop at, mirror images aside
     */
    public record Rules(int spacing, double density, double slope, boolean turns, int seed, int most) {}

    /** @param place takes the stamp's cells to those of the ground */
    public record Piece(Stamp stamp, GridTransform place) {}

    /** A column, with the heights between which ground is looked for. */
    private record Place(int x, int z, int top, int bottom, long luck) {}

    private final VoxelModel ground;
    private final Footing footing;
    private final List<Stamp> stamps;
    private final Rules rules;
    private final Obstacles obstacles;
    private final Predicate<Cell> allowed;
    private final List<GridTransform> mirrors;
    private final int spacing;
    private final int pitch;
    private final BitSet ownEntries = new BitSet();

    /** The feet so far, by squares that are as wide as the spacing. */
    private final Map<Long, List<Cell>> taken = new HashMap<>();

    /**
     * @param stamps in the ground's palette
     * @param allowed tests the voxel that a piece would stand on
     * @param mirrors as from {@link Symmetry#images}
     */
    public Scatter(
            VoxelModel ground,
            List<Stamp> stamps,
            Rules rules,
            Obstacles obstacles,
            Predicate<Cell> allowed,
            List<GridTransform> mirrors) {
        this.ground = ground;
        this.footing = new Footing(ground);
        this.stamps = stamps;
        this.rules = rules;
        this.obstacles = obstacles;
        this.allowed = allowed;
        this.mirrors = mirrors;
        double width = stamps.stream()
                .map(stamp -> stamp.box().size())
                .collect(Collectors.averagingInt(size -> Math.max(size.x(), size.z())));
        this.spacing = rules.spacing() > 0 ? rules.spacing() : (int) Math.max(2, Math.round(USUAL_SPACING * width));
        this.pitch = Math.max(1, spacing / 2);
        for (Stamp stamp : stamps) {
            long[] uses = EntryUses.ofVoxels(
                    List.of(stamp.voxels().model()), stamp.voxels().palette().size());
            IntStream.range(1, uses.length).filter(entry -> uses[entry] > 0).forEach(ownEntries::set);
        }
        obstacles.feet().forEach(this::take);
    }

    /** On all ground that is open to the sky. */
    public List<Piece> everywhere(Monitor monitor) {
        Map<Long, CellBox> columns = new TreeMap<>();
        for (int i = 0; i < ground.chunkCount(); i++) {
            columns.merge(
                    ChunkKey.of(ChunkKey.origin(ground.keyAt(i)).with(1, 0)), ground.boundsOfChunk(i), CellBox::union);
        }
        checkPlaces((long) columns.size() * Chunk.ROWS);
        List<Place> places = new ArrayList<>();
        for (CellBox column : columns.values()) {
            monitor.progress(0);
            places.addAll(placesIn(column.union(column.moved(Side.POS_Y.step()))));
        }
        places.sort(Comparator.comparingLong(Place::luck));
        return fill(places, monitor);
    }

    /** Within a radius of some cells, taken in their order. */
    public List<Piece> along(List<Cell> stroke, int radius, Monitor monitor) {
        Set<Long> seen = new HashSet<>();
        List<Place> places = new ArrayList<>();
        for (Cell dab : stroke) {
            monitor.progress(0);
            placesIn(CellBox.around(dab, radius)).stream()
                    .filter(place -> Math.hypot(place.x() - dab.x(), place.z() - dab.z()) <= radius)
                    .filter(place -> seen.add(keyOf(place.x(), place.z())))
                    .sorted(Comparator.comparingLong(Place::luck))
                    .forEachOrdered(places::add);
            checkPlaces((long) places.size() * pitch * pitch);
        }
        return fill(places, monitor);
    }

    private void checkPlaces(long columns) {
        if (columns / pitch / pitch > MAX_PLACES) {
            throw tooMany();
        }
    }

    private static FacetException tooMany() {
        return new FacetException("that is past the limit of " + Labels.count(MAX_PIECES, "piece")
                + " at once; choose a wider spacing or a smaller area");
    }

    private List<Place> placesIn(CellBox box) {
        List<Place> places = new ArrayList<>();
        for (int row = Math.floorDiv(box.min().z(), pitch);
                row * pitch <= box.max().z();
                row++) {
            for (int column = Math.floorDiv(box.min().x(), pitch);
                    column * pitch <= box.max().x();
                    column++) {
                SplittableRandom random =
                        new SplittableRandom(new SplittableRandom(keyOf(column, row)).nextLong() + rules.seed());
                int x = column * pitch + random.nextInt(pitch);
                int z = row * pitch + random.nextInt(pitch);
                if (box.contains(x, box.min().y(), z)) {
                    places.add(new Place(x, z, box.max().y(), box.min().y(), random.nextLong()));
                }
            }
        }
        return places;
    }

    private List<Piece> fill(List<Place> places, Monitor monitor) {
        List<Piece> pieces = new ArrayList<>();
        int count = 0;
        for (int i = 0; i < places.size() && count < rules.most(); i++) {
            monitor.progress((double) i / places.size());
            Place place = places.get(i);
            SplittableRandom random = new SplittableRandom(place.luck());
            Stamp stamp = stamps.get(random.nextInt(stamps.size()));
            int turns = random.nextInt(4);
            // A place that is left out still keeps others away, so a lower density only takes pieces out.
            boolean used = random.nextDouble() < rules.density();
            Optional<Cell> foot = footAt(place).filter(cell -> allowed.test(cell.plus(Side.NEG_Y.step())));
            Optional<Piece> piece =
                    foot.flatMap(cell -> stand(stamp, stamp.against(cell, Side.POS_Y, rules.turns() ? turns : 0)));
            if (piece.isPresent()) {
                List<Piece> images = imagesOf(piece.get(), place);
                count += used ? 1 : 0;
                pieces.addAll(used ? images : List.of());
            }
            if (pieces.size() > MAX_PIECES) {
                throw tooMany();
            }
        }
        return pieces;
    }

    /** The ground need not be symmetric, so an image that is upright finds its own level. */
    private List<Piece> imagesOf(Piece piece, Place place) {
        List<Piece> upright = new ArrayList<>(List.of(piece));
        for (GridTransform mirror : mirrors.subList(1, mirrors.size())) {
            if (mirror.y() == Side.POS_Y) {
                GridTransform image = piece.place().then(mirror);
                Cell cell = image.apply(Cell.ORIGIN);
                int top = Math.max(
                        place.top(), ground.bounds().orElseThrow().max().y() + 1);
                footAt(new Place(cell.x(), cell.z(), place.top(), place.bottom(), 0))
                        .or(() -> footAt(new Place(
                                cell.x(),
                                cell.z(),
                                top,
                                ground.bounds().orElseThrow().min().y(),
                                0)))
                        .flatMap(foot -> stand(piece.stamp(), image.moved(foot.minus(cell))))
                        .ifPresent(upright::add);
            }
        }
        return mirrors.stream()
                .filter(mirror -> mirror.x() == Side.POS_X && mirror.z() == Side.POS_Z)
                .flatMap(flip -> upright.stream()
                        .map(each -> new Piece(each.stamp(), each.place().then(flip))))
                .toList();
    }

    /** The cell over the ground, if it is free, gentle enough, and not the top of a piece that was scattered as voxels. */
    private Optional<Cell> footAt(Place place) {
        if (isCrowded(place.x(), place.z())) {
            return Optional.empty();
        }
        return footing.levelBetween(place.x(), place.z(), place.top(), place.bottom()).stream()
                .mapToObj(level -> new Cell(place.x(), level, place.z()))
                .filter(cell -> footing.slopeAt(cell) <= rules.slope() + 1e-9 && !isOnPiece(cell))
                .findFirst();
    }

    /** The middle of a crown is solid down to the ground, so its neighbours are asked too. */
    private boolean isOnPiece(Cell cell) {
        return ownEntries.get(footing.entryUnder(cell))
                && Stream.of(
                                new Cell(0, 0, 0),
                                new Cell(2, -1, 0),
                                new Cell(-2, -1, 0),
                                new Cell(0, -1, 2),
                                new Cell(0, -1, -2))
                        .map(cell::plus)
                        .anyMatch(near -> footing.entryUnder(near) != 0 && footing.overhangs(near));
    }

    /** Lets a piece down until all of its foot is on the ground, unless that would bury it. */
    private Optional<Piece> stand(Stamp stamp, GridTransform place) {
        IntSummaryStatistics drops = footing.dropsUnder(stamp, place).summaryStatistics();
        Cell foot = place.apply(Cell.ORIGIN);
        if (drops.getCount() < stamp.foot().size()
                || drops.getMax() - drops.getMin() > Footing.deepest(stamp)
                || !footing.hasHeadroom(foot, stamp.box().size().y())
                || obstacles.block(foot, stamp.box().size().y())
                || stamp.foot().stream().anyMatch(cell -> obstacles.block(place.apply(cell), 1))) {
            return Optional.empty();
        }
        take(foot);
        return Optional.of(new Piece(stamp, place.moved(new Cell(0, -drops.getMax(), 0))));
    }

    private void take(Cell foot) {
        taken.computeIfAbsent(
                        keyOf(Math.floorDiv(foot.x(), spacing), Math.floorDiv(foot.z(), spacing)),
                        any -> new ArrayList<>())
                .add(foot);
    }

    private boolean isCrowded(int x, int z) {
        for (int near = 0; near < 9; near++) {
            long key = keyOf(Math.floorDiv(x, spacing) + near % 3 - 1, Math.floorDiv(z, spacing) + near / 3 - 1);
            for (Cell foot : taken.getOrDefault(key, List.of())) {
                long across = (long) foot.x() - x;
                long along = (long) foot.z() - z;
                if (across * across + along * along < (long) spacing * spacing) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The factor is larger than any coordinate, and odd, so that the halves of the key do not cancel in its hash. */
    private static long keyOf(int x, int z) {
        return x * 4_000_037L + z;
    }
}
