"""Problems that teachers write in the browser and keep in the store."""
