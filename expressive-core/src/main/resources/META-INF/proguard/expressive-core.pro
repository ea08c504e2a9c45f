# These find their data beside themselves, so they stay in their packages.
-keepnames class dev.expressive.core.internal.Vocabulary
-keepnames class dev.expressive.core.style.internal.DrumModel
-keepnames class dev.expressive.core.style.internal.TempoModel
