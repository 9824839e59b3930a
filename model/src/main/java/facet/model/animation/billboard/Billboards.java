package facet.model.animation.billboard;

import facet.model.animation.Animator;
import facet.model.animation.particle.Emitter;
import facet.model.animation.particle.Particle;
import facet.model.animation.particle.Particles;
import facet.model.animation.particle.Sprite;
import facet.model.base.RecentCache;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.NodePose;
import facet.model.document.SceneCache;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.model.param.key.Key;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * All the sprites and particles of a document at a time. It depends on those two alone, and not on the camera.
 *
 * @param shapes the sprites that are distance functions or lie on top, in the order of the tree
 * @param clouds the emitters and the other sprites
 * @param images those that any of them uses, even if it has no particle just now
 * @param leftOut how many billboards lay past the {@link #LIMIT}
 */
public record Billboards(
        List<Billboard> shadows,
        List<Billboard> shapes,
        List<Cloud> clouds,
        Set<BillboardStyle.Image> images,
        int leftOut) {
    /** The most sprites, particles and shadows in a picture. Those of GPU emitters do not count. */
    public static final int LIMIT = 1 << 18;

    /** What is put in order of distance as a whole: one emitter's particles, or one billboard. */
    public record Cloud(Vec3 center, List<Billboard> billboards, Optional<GpuEmitter> gpuEmitter) {}

    private static final SceneCache.Slot<RecentCache<Document, Map<Double, Billboards>>> RECENT = SceneCache.recent(2);

    /** @param document posed at that time */
    public static Billboards of(Document document, double seconds) {
        Map<Double, Billboards> known = document.cached(RECENT).get(document, any -> new ConcurrentHashMap<>());
        known.keySet().removeIf(other -> other != seconds);
        return known.computeIfAbsent(seconds, time -> collect(document, time));
    }

    /** The living particles of a node's burst emitter, the oldest first. */
    public static List<Particle> particlesOf(Document document, NodePose pose, double seconds) {
        Emitter emitter = pose.node().component(Emitter.class).orElseThrow();
        double loop = Animator.length(document);
        return particlesOf(pose.node(), new EmitterHistory(document, pose, emitter, loop), seconds, loop);
    }

    private static List<Particle> particlesOf(SceneNode node, EmitterHistory history, double seconds, double loop) {
        DoubleStream keyed = Stream.of(Emitter.LIFE, Emitter.LIFE_SPREAD)
                .map(param -> Keys.of(node).tracks().get(Emitter.PART + "." + param.key()))
                .filter(Objects::nonNull)
                .flatMap(track -> track.keys().stream())
                .mapToDouble(Key::time);
        double longestLife = DoubleStream.concat(DoubleStream.of(0), keyed)
                .map(time -> history.at(time).emitter().longestLife())
                .max()
                .orElseThrow();
        return new Bursts(history.at(0).emitter(), history, loop, longestLife).at(seconds);
    }

    private static Billboards collect(Document document, double seconds) {
        Collector all = new Collector();
        double loop = Particles.any(document) ? Animator.length(document) : 0;
        for (NodePose pose : Particles.shownIn(document)) {
            pose.node().component(Sprite.class).ifPresent(sprite -> all.add(Billboard.of(sprite, pose.world())));
            pose.node().component(Emitter.class).ifPresent(emitter -> {
                EmitterHistory history = new EmitterHistory(document, pose, emitter, loop);
                Vec3 center = Vec3.ZERO.asPointIn(pose.world());
                if (emitter.isOnGpu()) {
                    all.add(center, GpuEmitter.of(emitter, history, seconds, loop));
                } else {
                    all.add(center, emitter, particlesOf(pose.node(), history, seconds, loop));
                }
            });
        }
        return new Billboards(all.shadows, all.shapes, all.clouds, all.images, Math.max(0, all.offered - LIMIT));
    }

    /** The lists while they are filled. */
    private static final class Collector {
        final List<Billboard> shadows = new ArrayList<>();
        final List<Billboard> shapes = new ArrayList<>();
        final List<Cloud> clouds = new ArrayList<>();
        final Set<BillboardStyle.Image> images = new HashSet<>();
        int offered;

        void add(Billboard sprite) {
            sprite.style().image().ifPresent(images::add);
            List<Billboard> kept = fitting(List.of(sprite));
            if (sprite.style().image().isEmpty() || sprite.style().depthMode() == BillboardStyle.DepthMode.ON_TOP) {
                shapes.addAll(kept);
            } else {
                clouds.add(new Cloud(sprite.center(), kept, Optional.empty()));
            }
        }

        void add(Vec3 center, GpuEmitter gpuEmitter) {
            gpuEmitter.style().image().ifPresent(images::add);
            if (gpuEmitter.isUnderWay()) {
                clouds.add(new Cloud(center, List.of(), Optional.of(gpuEmitter)));
            }
        }

        void add(Vec3 center, Emitter emitter, List<Particle> particles) {
            BillboardStyle style = BillboardStyle.of(emitter);
            style.image().ifPresent(images::add);
            List<Billboard> billboards = particles.stream()
                    .map(particle -> Billboard.of(particle, style))
                    .toList();
            clouds.add(new Cloud(center, fitting(billboards), Optional.empty()));
            if (emitter.get(Emitter.SHADOWS)) {
                shadows.addAll(fitting(billboards.stream()
                        .flatMap(billboard -> billboard.shadow(emitter).stream())
                        .toList()));
            }
        }

        private List<Billboard> fitting(List<Billboard> billboards) {
            int room = Math.max(0, LIMIT - offered);
            offered += billboards.size();
            return billboards.size() <= room ? billboards : billboards.subList(0, room);
        }
    }
}
