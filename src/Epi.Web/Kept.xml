<!-- What users' code needs of LanguageExt, as for "from … select" over results. The rest is trimmed. -->
<linker>
  <assembly fullname="LanguageExt.Core">
    <type fullname="LanguageExt.Validation`2" />
    <type fullname="LanguageExt.Option`1" />
    <type fullname="LanguageExt.Seq`1" />
  </assembly>
</linker>
