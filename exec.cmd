@rem Stands in for the `exec` of sh in the scripts of package.json, since cmd.exe looks for a command in this folder first.
@rem On Linux, sh must be replaced by the program, or it would not pass a signal on.
@%*
