/** File formats. Each reads a document from bytes, and most write one. */
package facet.model.format;
