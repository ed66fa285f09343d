rules:
  unpinned-uses:
    config:
      policies:
        # The manual's workflows name tags, which read better. Our own are pinned.
        actions/*: ref-pin
        cachix/*: ref-pin
        github/*: ref-pin
        your-org/*: ref-pin
  # It asks for `uses: $/`, which act and actionlint do not know.
  self-repository:
    disable: true
