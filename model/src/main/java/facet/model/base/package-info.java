/** What every part needs: errors, monitors, users' files, JSON, text and pictures. It knows nothing of scenes. */
package facet.model.base;
