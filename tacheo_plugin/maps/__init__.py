"""What is seen: styles, the project and the printed sheets."""
