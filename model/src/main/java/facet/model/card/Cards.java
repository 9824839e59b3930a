package facet.model.card;

import facet.model.base.Recent;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.NodePose;
import facet.model.document.SceneNode;
import facet.model.geometry.Vec3;
import facet.model.key.Key;
import facet.model.motion.Animator;
import facet.model.particle.Emitter;
import facet.model.particle.Particle;
import facet.model.particle.Particles;
import facet.model.particle.Sprite;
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
 * @param leftOut how many cards lay past the {@link #LIMIT}
 */
public record Cards(
        List<Card> shadows, List<Card> shapes, List<Cloud> clouds, Set<CardStyle.Image> images, int leftOut) {
    /** The most sprites, particles and shadows in a picture. Those of GPU emitters do not count. */
    public static final int LIMIT = 1 << 18;

    /** What is put in order of distance as a whole: one emitter's particles, or one billboard. */
    public record Cloud(Vec3 center, List<Card> cards, Optional<Swarm> swarm) {}

    private static final Recent<Document, Map<Double, Cards>> RECENT = new Recent<>(2);

    /** @param document posed at that time */
    public static Cards of(Document document, double seconds) {
        Map<Double, Cards> known = RECENT.get(document, any -> new ConcurrentHashMap<>());
        known.keySet().removeIf(other -> other != seconds);
        return known.computeIfAbsent(seconds, time -> collect(document, time));
    }

    /** The living particles of a node's burst emitter, the oldest first. */
    public static List<Particle> particlesOf(Document document, NodePose pose, double seconds) {
        Emitter emitter = pose.node().component(Emitter.class).orElseThrow();
        double loop = Animator.length(document);
        return particlesOf(pose.node(), new Past(document, pose, emitter, loop), seconds, loop);
    }

    private static List<Particle> particlesOf(SceneNode node, Past past, double seconds, double loop) {
        DoubleStream keyed = Stream.of(Emitter.LIFE, Emitter.LIFE_SPREAD)
                .map(param -> Keys.of(node).tracks().get(Emitter.PART + "." + param.key()))
                .filter(Objects::nonNull)
                .flatMap(track -> track.keys().stream())
                .mapToDouble(Key::time);
        double longestLife = DoubleStream.concat(DoubleStream.of(0), keyed)
                .map(time -> past.at(time).emitter().longestLife())
                .max()
                .orElseThrow();
        return new Bursts(past.at(0).emitter(), past, loop, longestLife).at(seconds);
    }

    private static Cards collect(Document document, double seconds) {
        Gathering all = new Gathering();
        double loop = Particles.any(document) ? Animator.length(document) : 0;
        for (NodePose pose : Particles.shownIn(document)) {
            pose.node().component(Sprite.class).ifPresent(sprite -> all.add(Card.of(sprite, pose.world())));
            pose.node().component(Emitter.class).ifPresent(emitter -> {
                Past past = new Past(document, pose, emitter, loop);
                Vec3 center = Vec3.ZERO.asPointIn(pose.world());
                if (emitter.isOnGpu()) {
                    all.add(center, Swarm.of(emitter, past, seconds, loop));
                } else {
                    all.add(center, emitter, particlesOf(pose.node(), past, seconds, loop));
                }
            });
        }
        return new Cards(all.shadows, all.shapes, all.clouds, all.images, Math.max(0, all.offered - LIMIT));
    }

    /** The lists while they are filled. */
    private static final class Gathering {
        final List<Card> shadows = new ArrayList<>();
        final List<Card> shapes = new ArrayList<>();
        final List<Cloud> clouds = new ArrayList<>();
        final Set<CardStyle.Image> images = new HashSet<>();
        int offered;

        void add(Card sprite) {
            sprite.style().image().ifPresent(images::add);
            List<Card> kept = fitting(List.of(sprite));
            if (sprite.style().image().isEmpty() || sprite.style().meeting() == CardStyle.Meeting.ON_TOP) {
                shapes.addAll(kept);
            } else {
                clouds.add(new Cloud(sprite.center(), kept, Optional.empty()));
            }
        }

        void add(Vec3 center, Swarm swarm) {
            swarm.style().image().ifPresent(images::add);
            if (swarm.isUnderWay()) {
                clouds.add(new Cloud(center, List.of(), Optional.of(swarm)));
            }
        }

        void add(Vec3 center, Emitter emitter, List<Particle> particles) {
            CardStyle style = CardStyle.of(emitter);
            style.image().ifPresent(images::add);
            List<Card> cards =
                    particles.stream().map(particle -> Card.of(particle, style)).toList();
            clouds.add(new Cloud(center, fitting(cards), Optional.empty()));
            if (emitter.get(Emitter.SHADOWS)) {
                shadows.addAll(fitting(cards.stream()
                        .flatMap(card -> card.shadow(emitter).stream())
                        .toList()));
            }
        }

        private List<Card> fitting(List<Card> cards) {
            int room = Math.max(0, LIMIT - offered);
            offered += cards.size();
            return cards.size() <= room ? cards : cards.subList(0, room);
        }
    }
}
