package facet.model.play.rule.engine;

import static java.util.Objects.requireNonNull;

import facet.model.base.Monitor;
import facet.model.document.ComponentParams;
import facet.model.document.ComponentType;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodeParts;
import facet.model.document.ParamPaths;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.param.ParagraphType;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import facet.model.param.TextType;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.rule.RuleOperand;
import facet.model.play.rule.RuleStep;
import facet.model.play.rule.Rules;
import facet.model.play.section.Games;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;

/** Carries what refers to an object or an item along when that gets another name. */
public final class Renames {
    private static final String NODES = SceneNode.SCHEMA.id();

    private final Document before;

    /** {@link #NODES}, or the id of a kind of item. */
    private final String kind;

    /** The new names by the old. */
    private final Map<String, String> names;

    private Renames(Document before, String kind, Map<String, String> names) {
        this.before = before;
        this.kind = kind;
        this.names = names;
    }

    /** Finishes an edit that may have renamed objects. */
    public static Document ofObjects(Document before, Document after) {
        Map<String, String> names = new LinkedHashMap<>();
        NodeNames.of(before)
                .forEach((name, node) -> after.node(node.id())
                        .map(kept -> NodeNames.nameOf(after, kept.id()))
                        .filter(now -> !now.equals(name))
                        .ifPresent(now -> names.put(name, now)));
        return names.isEmpty() ? after : new Renames(before, NODES, names).applyTo(after);
    }

    /** Finishes an edit that may have renamed the chosen clip. Steps stay as they are while an imported clip has the old name. */
    public static Document ofClip(Document before, Document after) {
        String old = before.timeline().chosen();
        String name = after.timeline().chosen();
        if (old.equals(name) || Summary.clipsOf(after).contains(old)) {
            return after;
        }
        Game game = Games.of(after);
        return after.with(
                Games.KEY,
                new Game(
                        game.settings(),
                        game.items().stream()
                                .map(item -> item.withRows(item.rows().stream()
                                        .map(row -> row.schema().equals(RuleStep.SCHEMA)
                                                        && row.get(RuleStep.CLIP)
                                                                .equals(old)
                                                ? row.with(RuleStep.CLIP, name)
                                                : row)
                                        .toList()))
                                .toList()));
    }

    /** Finishes an edit that renamed an item. */
    public static Document ofItem(Document before, Document after, GameItem old, String name) {
        return new Renames(before, old.kind().id(), Map.of(old.name(), name)).applyTo(after);
    }

    private Document applyTo(Document after) {
        Game game = Games.of(after);
        Map<Integer, SceneNode> changed = new HashMap<>();
        after.allNodes()
                .filter(node ->
                        node.components().stream().anyMatch(each -> !each.type().is(ComponentType.Trait.EXPORTED)))
                .forEach(node -> Optional.of(follow(node))
                        .filter(now -> !now.equals(node))
                        .ifPresent(now -> changed.put(node.id(), now)));
        return after.changingNodes(
                        changed.keySet(),
                        node -> requireNonNull(changed.get(node.id())).withChildren(node.children()))
                .with(
                        Games.KEY,
                        new Game(
                                new ParamGroups(game.settings().groups().stream()
                                        .map(group -> follow(group, false))
                                        .toList()),
                                game.items().stream().map(this::follow).toList()));
    }

    private SceneNode follow(SceneNode node) {
        SceneNode result = node;
        for (int at = 0; at < NodeParts.of(result).size(); at++) {
            ComponentParams part = NodeParts.of(result).get(at);
            ParamValues values = follow(part.values(), false);
            result = values.equals(part.values()) ? result : part.writer().apply(values, Monitor.NONE);
        }
        return result;
    }

    private GameItem follow(GameItem item) {
        if (item.kind().equals(Rules.VARIABLES)) {
            return item;
        }
        boolean isRule = item.kind().equals(Rules.RULES);
        return item.withValues(follow(item.values(), false))
                .withRows(item.rows().stream()
                        .map(row -> isRule ? followRow(item, row) : follow(row, false))
                        .toList());
    }

    private ParamValues followRow(GameItem rule, ParamValues row) {
        ParamValues result = follow(row, true);
        if (row.get(RuleOperand.OBJECT).isEmpty()) {
            result = result.with(RuleOperand.PATH, path(row.get(RuleOperand.PATH)));
        }
        if (row.schema().equals(RuleStep.SCHEMA)) {
            result = result.with(RuleStep.TIMES, arithmetic(row.get(RuleStep.TIMES)));
        }
        String value = row.get(RuleOperand.VALUE);
        Optional<RuleValues.Reading> subject = RuleChoices.subjectOf(before, rule, row);
        if (subject.isPresent()
                && subject.get().type() instanceof ReferenceType type
                && isMeant(type)
                && names.containsKey(value)) {
            return result.with(RuleOperand.VALUE, names.get(value));
        }
        return subject.filter(RuleValues.Reading::isNumeric).isPresent()
                ? result.with(RuleOperand.VALUE, arithmetic(value))
                : result;
    }

    private ParamValues follow(ParamValues values, boolean hasPronouns) {
        ParamValues result = values;
        for (Param<?> param : values.schema().params()) {
            if (param.type() instanceof ReferenceType type && isMeant(type)) {
                String name = values.text(param);
                result = hasPronouns && Rules.isPronoun(name)
                        ? result
                        : result.withText(param, names.getOrDefault(name, name));
            } else if (param.type() instanceof TextType || param.type() instanceof ParagraphType) {
                String text = values.text(param);
                result = text.contains("{")
                        ? result.withText(param, Formula.fill(text, name -> "{" + valueName(name) + "}"))
                        : result;
            }
        }
        return result;
    }

    /** A new name goes in braces unless it is one word. */
    private String arithmetic(String text) {
        return Formula.NAMES.matcher(text).replaceAll(found -> {
            String name = valueName(found.group(1) == null ? found.group(2) : found.group(1));
            return Matcher.quoteReplacement(
                    found.group(1) == null && name.matches("[\\p{L}_][\\p{L}\\w.]*") ? name : "{" + name + "}");
        });
    }

    private String valueName(String name) {
        return kind.equals(Rules.VARIABLES.id()) ? names.getOrDefault(name, name) : path(name);
    }

    /** Of the names that a path could start with, the longest is the one that it means. */
    private String path(String whole) {
        if (!whole.startsWith(kind + ".")) {
            return whole;
        }
        String rest = whole.substring(kind.length() + 1);
        return ParamPaths.names(before, new ReferenceType(kind)).stream()
                .filter(name -> rest.startsWith(name + "."))
                .max(Comparator.comparingInt(String::length))
                .map(name -> kind + "." + names.getOrDefault(name, name) + rest.substring(name.length()))
                .orElse(whole);
    }

    private boolean isMeant(ReferenceType type) {
        return kind.equals(NODES) ? Games.kind(type.of()).isEmpty() : type.of().equals(kind);
    }
}
