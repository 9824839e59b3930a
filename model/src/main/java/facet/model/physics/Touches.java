package facet.model.physics;

import com.jme3.bullet.collision.ManifoldPoints;
import com.jme3.bullet.collision.PersistentManifolds;
import com.jme3.math.Vector3f;
import facet.model.base.Lists;
import facet.model.document.NodeTree;
import facet.model.geometry.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps the pairs of nodes that touch, from one step to the next. */
final class Touches {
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

        Touch(Contact contact) {
            this.contact = contact;
        }
    }

    /** Takes in the contacts that the engine found in its step. */
    void gather(Space space) {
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
                gather(
                        space.solidOf(PersistentManifolds.getBodyAId(manifold)),
                        space.solidOf(PersistentManifolds.getBodyBId(manifold)),
                        deepest,
                        gap);
            }
        }
    }

    /** Takes in what a solid found by asking. */
    void add(Solid asker, Space.Meeting meeting) {
        add(asker, meeting.solid(), meeting.point(), meeting.normal(), meeting.depth());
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
                .map(touch -> touch.contact)
                .sorted(BY_NODES)
                .toList();
    }

    int count() {
        return touches.size();
    }

    private void gather(Solid first, Solid second, long point, double gap) {
        if (!first.isTrigger && !second.isTrigger) {
            first.isSupported = true;
            second.isSupported = true;
        }
        // A fast body can bounce before it has quite arrived.
        if (gap <= NEAR || touches.containsKey(keyOf(first, second)) || ManifoldPoints.getAppliedImpulse(point) > 0) {
            ManifoldPoints.getPositionWorldOnB(point, scratch);
            Vec3 place = Jme.vec(scratch);
            ManifoldPoints.getNormalWorldOnB(point, scratch);
            add(first, second, place, Jme.vec(scratch), -gap);
        }
    }

    /** The ground is no node, so it is not reported. */
    private void add(Solid first, Solid second, Vec3 point, Vec3 normal, double depth) {
        if (first.node() > second.node()) {
            add(second, first, point, normal.times(-1), depth);
        } else if (first.node() != NodeTree.TOP) {
            long key = keyOf(first, second);
            Touch touch = touches.get(key);
            if (touch != null && touch.step == step) {
                return;
            }
            Contact contact = new Contact(
                    touch == null ? Contact.Phase.BEGIN : Contact.Phase.STAY,
                    first.node(),
                    second.node(),
                    point,
                    normal,
                    Math.max(0, depth),
                    Math.max(0, second.approach().minus(first.approach()).dot(normal)),
                    first.isTrigger || second.isTrigger);
            if (touch == null) {
                touch = new Touch(contact);
                touches.put(key, touch);
                begun.add(contact);
            }
            touch.contact = contact;
            touch.step = step;
        }
    }

    /** An odd factor keeps pairs apart, and spreads their hashes. */
    private static long keyOf(Solid first, Solid second) {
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
