# These find their data beside themselves, so they stay in their packages.
-keepnames class dev.expressive.core.internal.Vocabulary
-keepnames class dev.expressive.core.style.internal.DrumModel
-keepnames class dev.expressive.core.style.internal.TempoModel

# EnumSet and EnumMap find the constants by reflection.
-keepclassmembers enum dev.expressive.** {
  public static **[] values();
  public static ** valueOf(java.lang.String);
}
