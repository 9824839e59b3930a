/** What a document shows at a time. The evaluator applies keys and clips, and gives the scene that is drawn. */
package facet.model.animation;
