# It finds its data beside itself, so it stays in its package.
-keepnames class dev.expressive.instruments.internal.model.ToneFile
