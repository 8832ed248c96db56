/** From a document to a stack: faces, contacts, routes, and what each frame adds. */
@NullMarked
package org.tolchain.chain;

import org.jspecify.annotations.NullMarked;
