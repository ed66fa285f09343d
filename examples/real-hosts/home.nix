{
  home.username = "admin";
  home.homeDirectory = "/home/admin";
  home.stateVersion = "26.05";
  manual.manpages.enable = false;
}
