package org.mirsep.source;

import org.mirsep.model.SplitCut;

/** A violated cut and where it came from. */
public record FoundCut(SplitCut cut, SourceVariant variant) {}
