package facet.model.play.physics;

import com.jme3.bullet.collision.ManifoldPoints;
import com.jme3.bullet.collision.PersistentManifolds;
import com.jme3.math.Vector3f;
import facet.model.base.Lists;
import facet.model.document.NodeTree;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps the pairs of nodes that touch, from one step to the next. */
final class ContactTracker {
    /** A pair begins to touch within this many cells, and goes on touching for as long as the engine keeps its points. */
    private static final double NEAR = 0.002;

    private static final Comparator<Contact> BY_NODES =
            Comparator.comparingInt(Contact::first).thenComparingInt(Contact::second);

    private final Map<Long, Touch> touches = new HashMap<>();
    private final List<Contact> begun = new ArrayList<>();
    private final Vector3f scratch = new Vector3f();
    private long step;

    private static final class Touch {
        Contact contact;
        long step;

        /** Whether its contact is that of an earlier step. */
        boolean isOld;

        Touch(Contact contact) {
            this.contact = contact;
        }
    }

    private interface PairVisitor {
        /** @param point the engine's id of the pair's deepest */
        void visit(CollisionObject first, CollisionObject second, long point, double gap);
    }

    /** Takes in the contacts that the engine found in its step. */
    void gather(CollisionWorld space) {
        forEachPair(space, this::gather);
    }

    /** Brings the places of the contacts that stay up to date. Few ask for them, so a step does not. */
    void refresh(CollisionWorld space) {
        forEachPair(space, (first, second, point, gap) -> {
            Touch touch = touches.get(keyOf(first, second));
            if (touch != null && touch.isOld) {
                touch.contact = read(Contact.Phase.STAY, first, second, point, gap);
                touch.isOld = false;
            }
        });
    }

    private static void forEachPair(CollisionWorld space, PairVisitor visitor) {
        for (long manifold : space.listManifoldIds()) {
            int count = PersistentManifolds.countPoints(manifold);
            long deepest = 0;
            double gap = Double.POSITIVE_INFINITY;
            for (int at = 0; at < count; at++) {
                long point = PersistentManifolds.getPointId(manifold, at);
                double distance = ManifoldPoints.getDistance1(point);
                if (distance < gap) {
                    gap = distance;
                    deepest = point;
                }
            }
            if (count > 0) {
                visitor.visit(
                        space.solidOf(PersistentManifolds.getBodyAId(manifold)),
                        space.solidOf(PersistentManifolds.getBodyBId(manifold)),
                        deepest,
                        gap);
            }
        }
    }

    /** Takes in what a collision object found by asking. */
    void add(CollisionObject asker, CollisionWorld.Overlap meeting) {
        Touch touch = touches.get(keyOf(asker, meeting.object()));
        if (meeting.object().node() != NodeTree.TOP && (touch == null || touch.step != step)) {
            put(
                    keyOf(asker, meeting.object()),
                    contactOf(touch == null ? Contact.Phase.BEGIN : Contact.Phase.STAY, asker, meeting));
        }
    }

    /** Ends the step, and returns the contacts that began in it and then those that ended. */
    List<Contact> finish() {
        List<Contact> ended = new ArrayList<>();
        touches.values().removeIf(touch -> touch.step != step && ended.add(in(Contact.Phase.END, touch.contact)));
        begun.sort(BY_NODES);
        ended.sort(BY_NODES);
        List<Contact> events = Lists.concat(begun, ended);
        begun.clear();
        step++;
        return events;
    }

    List<Contact> all() {
        return touches.values().stream()
                .map(touch -> touch.isOld ? in(Contact.Phase.STAY, touch.contact) : touch.contact)
                .sorted(BY_NODES)
                .toList();
    }

    int count() {
        return touches.size();
    }

    private void gather(CollisionObject first, CollisionObject second, long point, double gap) {
        if (!first.isTrigger && !second.isTrigger) {
            first.isSupported = true;
            second.isSupported = true;
        }
        // The ground is no node, so it is not reported.
        if (first.node() == NodeTree.TOP || second.node() == NodeTree.TOP) {
            return;
        }
        long key = keyOf(first, second);
        Touch touch = touches.get(key);
        if (touch != null) {
            touch.isOld |= touch.step != step;
            touch.step = step;
        } else if (gap <= NEAR || ManifoldPoints.getAppliedImpulse(point) > 0) {
            // A fast body can bounce before it has quite arrived.
            put(key, read(Contact.Phase.BEGIN, first, second, point, gap));
        }
    }

    private void put(long key, Contact contact) {
        Touch touch = new Touch(contact);
        touch.step = step;
        if (touches.put(key, touch) == null) {
            begun.add(contact);
        }
    }

    private Contact read(Contact.Phase phase, CollisionObject first, CollisionObject second, long point, double gap) {
        ManifoldPoints.getPositionWorldOnB(point, scratch);
        Vec3 place = Jme.vec(scratch);
        ManifoldPoints.getNormalWorldOnB(point, scratch);
        return contactOf(phase, first, new CollisionWorld.Overlap(second, place, Jme.vec(scratch), -gap));
    }

    /** The lower id comes first. */
    private static Contact contactOf(Contact.Phase phase, CollisionObject one, CollisionWorld.Overlap met) {
        CollisionObject other = met.object();
        return new Contact(
                phase,
                Math.min(one.node(), other.node()),
                Math.max(one.node(), other.node()),
                met.point(),
                met.normal().times(one.node() < other.node() ? 1 : -1),
                Math.max(0, met.depth()),
                Math.max(0, other.approach().minus(one.approach()).dot(met.normal())),
                one.isTrigger || other.isTrigger);
    }

    /** An odd factor keeps pairs apart, and spreads their hashes. */
    private static long keyOf(CollisionObject first, CollisionObject second) {
        return ((long) Math.min(first.node(), second.node()) << 32 | Math.max(first.node(), second.node()))
                * 0x9e37_79b9_7f4a_7c15L;
    }

    private static Contact in(Contact.Phase phase, Contact contact) {
        return new Contact(
                phase,
                contact.first(),
                contact.second(),
                contact.point(),
                contact.normal(),
                contact.depth(),
                contact.speed(),
                contact.trigger());
    }
}
