from safeworking.cli import main

main()
