/** The models that come with Tolchain, a class to a model. */
@NullMarked
package org.tolchain.stack.model;

import org.jspecify.annotations.NullMarked;
